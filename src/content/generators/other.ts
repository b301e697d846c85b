import { unknownUrl, type Generator, type Site } from './generator.js';
import { OTHER_GENERATORS, scripts, type OtherGenerator } from './other-generators.js';
import { holdsOtherSettings } from './other-settings.js';
import { folderOf, nameOf } from './paths.js';
import type { Repository } from './repository.js';

const anyOf = (files: string[]): RegExp => new RegExp(`(?:^|/)(?:${files.join('|').replaceAll('.', '\\.')})$`);

/** The files whose name alone shows that a folder belongs to another generator. */
export const OTHER_CONFIGURATION = anyOf(OTHER_GENERATORS.flatMap(({ files, sign }) => (sign ? [] : files)));

/** A site whose rules we cannot read. Its URLs come from `canonical_url`, `url-template` or the published site. */
export const unknownSite = (folder: string): Site => ({
  posts: [],
  root: {},
  dialect: 'plain',
  servedFolders: [`${folder}public/`, `${folder}static/`, folder],
  shapes: (path) =>
    (folderOf(path) === folder && OTHER_CONFIGURATION.test(path)) || holdsOtherSettings(path) || path.endsWith('.meta'),
  mayPublish: (path) =>
    path.startsWith(folder) &&
    !/(^|\/)(\.(?!v\w+press\/)[^/]+|_?drafts|node_modules)\//.test(path.slice(folder.length)),
  page: (path) => ({
    address() {
      throw unknownUrl(path, "its site's URLs are made by code, and the published site is not asked for them");
    },
  }),
});

/** Generators whose routes are code. They are recognised so that their files are not given Jekyll's URLs. */
export const other: Generator = {
  name: 'Another generator',
  landmarks: anyOf([...OTHER_GENERATORS.flatMap(({ files }) => files), 'package.json']),
  find: (repository, landmarks, taken) =>
    landmarks
      // Many Jekyll sites have a package.json for their tools.
      .filter((path) => nameOf(path) !== 'package.json' || !repository.has(`${folderOf(path)}_config.yml`))
      .map((path) => folderOf(path).replace(/\.v\w+press\/.*/, ''))
      .filter((folder) => !taken.includes(folder) && otherGeneratorIn(repository, folder)),
  open(repository, folder) {
    const site = unknownSite(folder);
    const inherited = startsAsDraft(repository, folder) ? { status: 'draft' } : undefined;
    const isPelican = repository.has(`${folder}pelicanconf.py`);
    const skipsUnderscores = astroFoldersThatSkipUnderscores(repository, folder);
    const ignores = (path: string): string | undefined =>
      skipsUnderscores.some((base) => path.startsWith(base) && /(^|\/)_[^/]*\//.test(path.slice(base.length)))
        ? 'it is in a folder whose name starts with _'
        : undefined;
    return { ...site, isPelican, ignores, page: (path, own) => ({ ...site.page(path, own), inherited }) };
  },
};

export function otherGeneratorIn(repository: Repository, folder: string): OtherGenerator | undefined {
  const isConfigured = ({ files, sign }: OtherGenerator): boolean =>
    files.some((name) => repository.has(folder + name) && (!sign || repository.mentions(folder + name, sign)));
  const isInstalled = (generator: OtherGenerator): boolean =>
    generator.package !== undefined &&
    repository.mentions(
      `${folder}package.json`,
      new RegExp(`"${generator.package}"\\s*:\\s*"([~^>=]*\\d|latest|canary)`),
    );
  return OTHER_GENERATORS.find(isConfigured) ?? OTHER_GENERATORS.find(isInstalled);
}

/** Astro builds nothing in a folder such as `_wip/`, unless a `glob()` loader collects the files. */
function astroFoldersThatSkipUnderscores(repository: Repository, folder: string): string[] {
  if (otherGeneratorIn(repository, folder)?.name !== 'Astro') return [];
  const configurations = [...scripts('src/content.config'), ...scripts('src/content/config')];
  const hasLoader = configurations.some((name) => repository.mentions(folder + name, /\bglob\(/));
  return hasLoader ? [`${folder}src/pages/`] : [`${folder}src/pages/`, `${folder}src/content/`];
}

/** Pelican's manual suggests making every article a draft until it says `Status: published`. */
const startsAsDraft = (repository: Repository, folder: string): boolean =>
  repository.mentions(`${folder}pelicanconf.py`, /^DEFAULT_METADATA\s*=\s*\{[^}#]*["']status["']\s*:\s*["']draft/im);
