import { urlKey } from '../../base/url-key.js';
import type { Article } from '../../content/articles/article.js';
import { nameOf, withoutExtension } from '../../content/generators/paths.js';
import { literally, underRoot } from '../../content/generators/urls.js';
import { ifOnSite, pathBelow, withSubPathMended } from './addresses.js';
import type { Directory } from './directory.js';
import type { Mention } from './evidence.js';
import { fileNameOf, languagesOf, slugOf } from './names.js';
import type { WebPage } from './page.js';
import type { Routes } from './routes.js';
import { versionsOf, type SourceFile } from './source-file.js';

// Which addresses to read for a file. None of them counts until its page has been checked.

export interface Candidate {
  url: string;
  mention: Mention;
}

const MAX_NAMESAKES = 50;

/** The addresses that the site lists or its pattern predicts, the likeliest first. */
export function likelyAddresses(file: SourceFile, directory: Directory, routes: Routes): Candidate[] {
  const scored = new Map<string, Candidate & { score: number }>();
  for (const version of versionsOf(file)) {
    const inFeed = directory.itemsTitled(version).map(({ url }) => url);
    const sources: [string[], Mention, number][] = [
      [inFeed, 'feed', 200],
      [directory.urlsNamed(version), 'list', 50],
      [routes.predict(version).slice(0, 2), 'predicted', 100],
    ];
    for (const [urls, mention, weight] of sources) {
      for (const written of urls.slice(0, MAX_NAMESAKES)) {
        const listed = directory.listed(written);
        const url = listed ?? written;
        const fresh = { url, mention: mention === 'predicted' && listed ? 'list' : mention } as const;
        const candidate = scored.get(urlKey(url)) ?? { ...fresh, score: directory.likeness(url, file.article) };
        if (version === file.article) candidate.score += weight;
        scored.set(urlKey(url), candidate);
      }
    }
  }
  return [...scored.values()]
    .filter(({ url }) => directory.mayBePageOf(url, file.article))
    .sort((a, b) => b.score - a.score)
    .flatMap(({ url, mention }) => withSubPathMended(url, directory.root).map((each) => ({ url: each, mention })));
}

/** Where most sites would have the file, going by its name and the `collection`, the folder that holds its kind. */
export function usualAddresses(article: Article, collection: string, root: string): Candidate[] {
  const ownFolder = nameOf(collection.slice(0, -1)).replace(/^_/, '');
  const name = slugOf(article) ?? fileNameOf(article);
  // A slug with folders in it is most often the whole path.
  const folders = new Set([...(name.includes('/') ? [''] : []), ownFolder, 'blog', 'posts', '']);
  const urls = [...folders].map((folder) => underRoot(root, literally(`${folder}/${name}`)));
  return urls.map((url) => ({ url, mention: 'predicted' }));
}

/**
 * A translation is often in no list that the home page names. The original's page may declare it, and otherwise it is
 * usually at the same path below a folder for its language. Quarto keeps the name of a file such as `index.fr.qmd`.
 */
export function translationAddresses(article: Article, page: WebPage, root: string): Candidate[] {
  const languages = languagesOf(article);
  const declared = page.translations
    .filter(({ language }) => languages.includes(language) || languages.includes(language.split('-')[0]!))
    .flatMap(({ url }) => ifOnSite(url, root) ?? []);
  if (declared.length > 0) return declared.map((url) => ({ url, mention: 'list' }));
  const path = pathBelow(root, page.url);
  const urls = languages
    .filter((language) => !path.toLowerCase().split('/').includes(language))
    .map((language) => underRoot(root, literally(`${language}/${path}`)));
  const name = withoutExtension(nameOf(article.path));
  if (/^index\.[\w-]+$/.test(name)) urls.push(new URL(`${name}.html`, page.url).href);
  return urls.map((url) => ({ url, mention: 'predicted' }));
}
