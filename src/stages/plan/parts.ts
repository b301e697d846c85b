import { urlKey } from '../../base/url-key.js';
import { cardOf, type Block, type Post } from '../../services/tumblr/post.js';
import { bodyLength } from './body-length.js';
import { bodyStart } from './body-start.js';
import { KnownText } from './known-text.js';
import type { Rendering } from './rendering.js';

/**
 * A post's blocks by who wrote them, in their order. `body` and `link` are ours, and the rest are the author's:
 *
 *     above     "Look what I baked!"
 *     body      the heading "Rye bread", then the article's paragraphs and images
 *     between   "Gran taught me this one."
 *     link      the card
 *     below     the message, and whatever else the author has added
 */
export interface Parts {
  above: Block[];
  body: Block[];
  between: Block[];
  link?: Block;
  below: Block[];
}

/**
 * `earlier` are the versions that the post may have been written from.
 * Posts outlive releases, so whatever was once written must go on being recognised here.
 */
export function splitPost(post: Post, now: Rendering, earlier: Rendering[]): Parts {
  const { content } = post;
  const versions = [now, ...earlier];
  const link = linkBlockOf(post, versions);
  const upper = link ? content.slice(0, content.indexOf(link)) : content;
  const below = content.slice(upper.length + 1);
  if (upper.length === 0) return { above: [], body: [], between: [], link, below };

  const known = new KnownText(versions);
  const start = bodyStart(upper, known, {
    cardTitle: link?.title,
    expectsBody: versions.some(({ format }) => format !== 'link'),
    hasSource: post.sourceUrl !== undefined,
  });
  const rest = upper.slice(start);
  // Without earlier versions, text that was cut from the article cannot be told from a note of the author's.
  const end = start + (earlier.length > 0 ? bodyLength(rest, versions, known) : rest.length);
  return { above: upper.slice(0, start), body: upper.slice(start, end), between: upper.slice(end), link, below };
}

function linkBlockOf(post: Post, versions: Rendering[]): Block | undefined {
  const urls = versions.flatMap(({ article }) => [article.url, ...article.formerUrls]);
  const keys = new Set([...urls, post.sourceUrl ?? ''].map(urlKey));
  return post.content.find(({ type, url }) => type === 'link' && url && keys.has(urlKey(url))) ?? cardOf(post);
}
