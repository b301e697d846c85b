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
