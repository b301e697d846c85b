import { dayOf, type WrittenDate } from '../../articles/dates.js';
import { withoutExtension } from '../paths.js';

export const TOKEN = /:(\w*[a-z\d])/gi;
const SHAPES = new Map(
  Object.entries({
    year: '\\d{4}',
    month: '\\d\\d',
    day: '\\d\\d',
    i_month: '\\d\\d?',
    i_day: '\\d\\d?',
    hash: '[\\da-f]{12}',
  }),
);

export interface FileName {
  slug: string;
  date?: WrittenDate;
  /** The pattern's other tokens, such as `:lang`. They override the front matter. */
  keys: Record<string, string | undefined>;
}

/** Reads a path below `_posts` against `new_post_name`. */
export function nameReader(pattern: string): (below: string) => FileName {
  const stem = withoutExtension(pattern);
  const tokens = [...stem.matchAll(TOKEN)].map(([, token = '']) => token);
  const escaped = stem.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const shape = new RegExp(`^${escaped.replace(TOKEN, (_, token: string) => `(${SHAPES.get(token) ?? '.+?'})`)}$`);
  return (below) => {
    const name = withoutExtension(below);
    const parts = shape.exec(name)?.slice(1) ?? [];
    const found: FileName['keys'] = Object.fromEntries(parts.map((part, index) => [tokens[index] ?? '', part]));
    const { title, year, month, i_month, day, i_day, ...keys } = found;
    const wall = dayOf(Number(year), Number(month ?? i_month), Number(day ?? i_day));
    return { slug: title ?? slugOf(name), date: wall === undefined ? undefined : { wall }, keys };
  };
}

/** Letters that Hexo makes plain although Unicode does not split them into a letter and an accent. */
const PLAIN: Record<string, string> = {
  ...{ Æ: 'AE', æ: 'ae', Œ: 'OE', œ: 'oe', Ø: 'O', ø: 'o', ß: 's', ẞ: 'S', ı: 'i' },
  ...{ Đ: 'D', đ: 'd', Ħ: 'H', ħ: 'h', Ł: 'L', ł: 'l', Ŀ: 'L', ŀ: 'l', Ŧ: 'T', ŧ: 't' },
};

function plain(letter: string): string {
  const [base = letter] = letter.normalize(/[Ａ-Ｚａ-ｚⒶ-ⓩ]/.test(letter) ? 'NFKD' : 'NFD');
  return PLAIN[base] ?? (/[a-z]/i.test(base) ? base : letter);
}

/** Case and other scripts stay; accents on Latin letters, spaces and ASCII punctuation go. */
export const slugOf = (text: string): string =>
  text
    .replace(/[^ -~]/gu, (letter) => (letter < ' ' ? '' : plain(letter)))
    .replace(/[\s!-/:-@[-`{-~]+/g, '-')
    .replace(/^-|-$/g, '');
