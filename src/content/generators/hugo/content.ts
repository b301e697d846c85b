import { posix } from 'node:path';
import { dataOf, textsOf } from '../../articles/values.js';
import type { Site } from '../generator.js';
import { folderOf, foldersAbove, nameOf, withoutExtension } from '../paths.js';
import type { Repository } from '../repository.js';
import type { Config, Language } from './config.js';
import { mounts, mountsOf, type Mount } from './mounts.js';
import { matchesGlob, normalise } from './text.js';

export const HUGO_MARKDOWN = /\.(md|markdown|mdown)$/i;
const CONTENT = /\.(md|markdown|mdown|html?|org|ad|adoc|asciidoc|rst|pandoc|pdc)$/i;
const KINDS = new Map<string, ContentFile['kind']>([
  ['index', 'bundle'],
  ['_index', 'list'],
]);
const USUAL_SECTIONS = ['posts', 'post', 'blog'];

/** A file that Hugo reads as content. */
export interface ContentFile {
  path: string;
  language: Language;
  kind: 'single' | 'bundle' | 'list';
  /** As spelt, from the top of the content, without language, extension or `/index`: `/Posts/Rye bread`. */
  place: string;
  /** `place` as Hugo files it, in lower case and with hyphens for spaces: `/posts/rye-bread`. */
  key: string;
  /** The top folder of `key`, or nothing for a page at the top. */
  section: string;
}

const idOf = ({ language, key }: ContentFile): string => language.code + key;

/** Of two files for one page, Hugo builds a bundle first, then one that names its language, then markdown. */
function winsOver(file: ContentFile, other: ContentFile): boolean {
  const advantages = [
    ({ kind }: ContentFile) => kind === 'bundle',
    ({ path, language }: ContentFile) => path.toLowerCase().includes(`.${language.code}.`),
    ({ path }: ContentFile) => HUGO_MARKDOWN.test(path),
  ];
  const deciding = advantages.find((has) => has(file) !== has(other));
  return deciding?.(file) ?? false;
}

/** The keys from which `ref` tries a name, in order. */
function foldersToSearch(from: ContentFile, name: string, namesFile: boolean): string[] {
  if (name.startsWith('/')) return ['/'];
  const leavesBundle = from.kind === 'bundle' && name.startsWith('../') && namesFile;
  const beside = leavesBundle ? [from.key] : [folderOf(from.key), from.key];
  return name.startsWith('.') ? beside : [...beside, '/'];
}

/** A site's content, as far as the names of its files tell. */
export class Content {
  readonly files = new Map<string, ContentFile>();
  readonly #bundles = new Set<string>();
  readonly #pages = new Map<string, ContentFile>();
  /** The keys, with a final slash, at which one file keeps others from being pages. */
  readonly #sharedKeys = new Set<string>();
  readonly #mounts: Mount[];

  constructor(
    repository: Repository,
    folder: string,
    readonly config: Config,
    readonly ignored: RegExp[],
  ) {
    this.#mounts = mountsOf(config, folder, 'content');
    for (const path of repository.snapshot.paths) {
      const file = CONTENT.test(path) && this.#contentFileAt(path);
      if (file) this.files.set(path, file);
    }
    const read = [...this.files.values()].filter((file) => !this.#whyUnread(file));
    for (const { kind, key } of read) {
      if (kind === 'bundle') this.#bundles.add(`${key}/`);
    }
    for (const file of read) this.#addPage(file);
  }

  #addPage(file: ContentFile): void {
    const bundle = this.#bundleAround(file);
    if (bundle) {
      this.#sharedKeys.add(bundle);
      return;
    }
    const other = this.#pages.get(idOf(file));
    if (other) this.#sharedKeys.add(`${file.key}/`);
    if (!other || winsOver(file, other)) this.#pages.set(idOf(file), file);
  }

  #contentFileAt(path: string): ContentFile | undefined {
    const mount = this.#mounts.find((each) => mounts(each, path));
    if (!mount) return undefined;
    const { languages, main } = this.config;
    const mounted = withoutExtension(`/${mount.target}${path.slice(mount.source.length)}`.replace(/\/$/, ''));
    const suffix = languages.get(/\.(?:_language_)?([^./]+?)_?$/.exec(mounted)?.[1]?.toLowerCase() ?? '');
    const language =
      suffix ??
      [main, ...languages.values()].find(({ code }) => mount.languages.some((glob) => matchesGlob(glob, code)));
    const whole = suffix ? withoutExtension(mounted) : mounted;
    const kind = KINDS.get(nameOf(whole).toLowerCase()) ?? 'single';
    const place = kind === 'single' ? whole : folderOf(whole).slice(0, -1);
    const key = normalise(place);
    const section = /^\/([^/]*)\//.exec(kind === 'list' ? `${key}/` : key)?.[1] ?? '';
    return { path, language: language ?? main, kind, place, key, section };
  }

  #whyUnread({ path, place, language }: ContentFile): string | undefined {
    if (/\/[.#]/.test(place) || path.includes('~/')) return 'Hugo skips names that start with . or # or end with ~';
    if (language.isDisabled) return `its language, ${language.code}, is disabled`;
    return this.isIgnored(path) ? 'it matches ignoreFiles' : undefined;
  }

  /** Hugo tries each folder on the way too, and by its full path. */
  isIgnored(path: string): boolean {
    return this.ignored.some((pattern) =>
      foldersAbove(`${path}/`).some((each) => pattern.test(`/${each.slice(0, -1)}`)),
    );
  }

  /** The key, with a final slash, of the leaf bundle of which this file is a resource. */
  #bundleAround({ key, kind }: ContentFile): string | undefined {
    return foldersAbove(kind === 'list' ? `${key}/` : key).find((folder) => this.#bundles.has(folder));
  }

  /** Why the file is no article of the site. */
  ignores(file: ContentFile): string | undefined {
    if (this.#bundleAround(file)) return 'it is a resource of a page bundle';
    if (file.kind === 'list' || !file.key) return 'it is a list page';
    const built = this.#pages.get(idOf(file));
    return this.#whyUnread(file) ?? (built === file ? undefined : `Hugo builds ${built?.path} in its place`);
  }

  shapes(path: string): boolean {
    const file = this.files.get(path);
    if (!file) return false;
    return file.kind === 'list' || this.#sharedKeys.has(`${file.key}/`);
  }

  /** The `_index` files above a page in its language, the nearest first. */
  listsAbove({ key, language }: ContentFile): ContentFile[] {
    const folders = foldersAbove(key).filter(Boolean);
    const pages = folders.flatMap((folder) => this.#pages.get(language.code + folder.slice(0, -1)) ?? []);
    return pages.filter(({ kind }) => kind === 'list').reverse();
  }

  posts(): Pick<Site, 'posts' | 'hasChosenFolders'> {
    const pages = [...this.files.values()].filter((file) => file.section && !this.#bundleAround(file));
    const usualSections = this.#usualSections(pages);
    const statedFor = ({ language: { settings } }: ContentFile): string[] =>
      textsOf(settings.mainsections ?? dataOf(settings.params).mainsections);
    function isPost(file: ContentFile): boolean {
      const { path, kind, key } = file;
      if (kind === 'list' || !HUGO_MARKDOWN.test(path)) return false;
      const sections = statedFor(file).length > 0 ? statedFor(file) : usualSections;
      return sections.some((name) => key.startsWith(posix.join('/', normalise(name), '/')));
    }
    const isInDoubt = (file: ContentFile): boolean =>
      !USUAL_SECTIONS.includes(file.section) && file.kind !== 'list' && statedFor(file).length === 0;
    return { posts: pages.filter(isPost).map(({ path }) => path), hasChosenFolders: pages.some(isInDoubt) };
  }

  /** Where the posts are if `mainSections` does not say: in the sections with the usual names, else in the largest that is no manual. */
  #usualSections(pages: ContentFile[]): string[] {
    if (pages.some(({ section }) => USUAL_SECTIONS.includes(section))) return USUAL_SECTIONS;
    const sizes = new Map<string, number>();
    for (const file of pages) sizes.set(file.section, (sizes.get(file.section) ?? 0) + (this.ignores(file) ? 0 : 1));
    const isManual = (section: string): number => Number(/^(docs?|documentation|manual)$/.test(section));
    const [largest] = [...sizes].sort(
      ([one, size], [another, otherSize]) => isManual(one) - isManual(another) || otherSize - size,
    );
    return largest ? [largest[0]] : [];
  }

  /** What `ref` finds: a page beside this one, else from the top, else the only one of that name. */
  linkedFile(from: string, reference: string): string | undefined {
    const file = this.files.get(from);
    if (!file) return undefined;
    const name = normalise(reference)
      .replace(/(\.[\w-]+)?\.(md|markdown|mdown|html)$/, (_, code = '') =>
        this.config.languages.has(String(code).slice(1)) ? '' : String(code),
      )
      .replace(/\/_?index$|\/$/, '');
    const found = foldersToSearch(file, name, CONTENT.test(reference))
      .map((folder) => this.#pages.get(file.language.code + posix.join(folder, name)))
      .find(Boolean);
    if (found || name.includes('/')) return found?.path;
    const named = [...this.#pages.values()].filter(
      ({ language, key }) => language === file.language && key.endsWith(`/${name}`),
    );
    return named.length === 1 ? named[0]?.path : undefined;
  }
}
