import picomatch from 'picomatch';
import { lazily } from '../../base/lazily.js';
import type { Data } from '../articles/values.js';
import { unknownUrl, type Generator, type Site } from './generator.js';
import { OTHER_GENERATORS, SHARED_OPTIONS, type OtherGenerator } from './other-generators.js';
import { folderOf, foldersAbove, nameOf } from './paths.js';
import type { Repository } from './repository.js';

const anyOf = (files: string[]): RegExp => new RegExp(`(?:^|/)(?:${files.join('|').replaceAll('.', '\\.')})$`);

/** The files whose name alone shows that a folder belongs to another generator. */
export const OTHER_CONFIGURATION = anyOf(OTHER_GENERATORS.flatMap(({ files, sign }) => (sign ? [] : files)));

/** Quarto, Material for MkDocs and Lume hand the keys in these files down to all articles below them. */
const FOLDER_DATA_FILES = ['_metadata.yml', '.meta.yml', '_data.yml', '_data.yaml'];
const NEVER_PUBLISHED = /(^|\/)(\.(?!v\w+press\/)[^/]+|_?drafts|node_modules)\//;

/** A site whose rules we cannot read. Its URLs come from `canonical_url`, `url-template` or the published site. */
export const unknownSite = (repository: Repository, folder: string): Site => ({
  posts: [],
  root: {},
  dialect: 'plain',
  servedFolders: [`${folder}public/`, `${folder}static/`, folder],
  shapes: (path) => other.landmarks.test(path) || FOLDER_DATA_FILES.includes(nameOf(path)) || path.endsWith('.meta'),
  mayPublish: (path) => path.startsWith(folder) && !NEVER_PUBLISHED.test(path.slice(folder.length)),
  page(path) {
    const files = foldersAbove(path).flatMap((above) => FOLDER_DATA_FILES.map((name) => above + name));
    const data = files.filter((file) => repository.has(file)).map((file) => repository.fields(file).data);
    return {
      inherited: Object.assign({}, ...data) as Data,
      address() {
        throw unknownUrl(path, "its site's URLs are made by code, and the published site is not asked for them");
      },
    };
  },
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
  open,
};

function open(repository: Repository, folder: string): Site {
  const site = unknownSite(repository, folder);
  // A folder may have the files of two generators, and what either of them hides stays hidden.
  const configured = OTHER_GENERATORS.filter((generator) => isConfigured(generator, repository, folder));
  const generators = [otherGeneratorIn(repository, folder)!, ...configured];
  const settings = lazily(() =>
    generators.flatMap(({ files, settings = [] }) =>
      [...settings, ...SHARED_OPTIONS].filter(
        ({ sign }) =>
          !sign || files.some((name) => repository.has(folder + name) && repository.says(folder + name, sign)),
      ),
    ),
  );
  const merged = (part: 'keys' | 'markup'): Data =>
    Object.assign({}, ...settings().map((setting) => setting[part])) as Data;
  const matcher = lazily(() =>
    picomatch(
      generators.flatMap((one) => one.ignored?.(repository, folder) ?? []),
      { dot: true },
    ),
  );
  const isIgnored = (path: string): boolean => matcher()(path.slice(folder.length));
  return {
    ...site,
    isPelican: repository.has(`${folder}pelicanconf.py`),
    ignores: (path) => (isIgnored(path) ? `${generators[0]!.name} is set to leave it out` : undefined),
    mayPublish: (path) => site.mayPublish(path) && !isIgnored(path),
    page(path, own) {
      const page = site.page(path, own);
      const dialect = settings().find((setting) => setting.dialect)?.dialect;
      return { ...page, inherited: { ...merged('keys'), ...page.inherited }, markup: merged('markup'), dialect };
    },
  };
}

const isConfigured = ({ files, sign }: OtherGenerator, repository: Repository, folder: string): boolean =>
  files.some((name) => repository.has(folder + name) && (!sign || repository.mentions(folder + name, sign)));

export function otherGeneratorIn(repository: Repository, folder: string): OtherGenerator | undefined {
  const isInstalled = (generator: OtherGenerator): boolean =>
    generator.package !== undefined &&
    repository.mentions(
      `${folder}package.json`,
      new RegExp(`"${generator.package}"\\s*:\\s*"([~^>=]*\\d|latest|canary)`),
    );
  return OTHER_GENERATORS.find((one) => isConfigured(one, repository, folder)) ?? OTHER_GENERATORS.find(isInstalled);
}
