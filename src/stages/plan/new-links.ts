import { urlKey } from '../../base/url-key.js';
import type { RunSettings } from '../../settings.js';
import type { ArticleChange, Change } from '../changes/change.js';
import { whyNoNewPost } from '../changes/wanted.js';
import type { Step } from './step.js';

/** The links that the steps would be the first to publish. */
export const newLinksOf = (steps: Step[]): string[] => steps.flatMap(({ newLink }) => newLink ?? []);

/** A guess at the same, before Tumblr has been asked: the links of new and moved articles. */
export function likelyNewLinks(changes: Change[], settings: RunSettings): string[] {
  const added: string[] = [];
  const moved: string[] = [];
  for (const change of changes) {
    if ((change.kind !== 'new' && change.kind !== 'edited') || whyNoNewPost(change.version.article, settings)) continue;
    if (change.kind === 'new') added.push(change.version.article.url);
    else if (hasMoved(change)) moved.push(change.version.article.url);
  }
  return added.length > settings.maxNewPosts ? moved : [...added, ...moved];
}

const hasMoved = ({ version, earlier }: ArticleChange): boolean =>
  earlier.recent.some(({ article }) => article.url && urlKey(article.url) !== urlKey(version.article.url));
