import { isDeepStrictEqual } from 'node:util';
import { urlKey } from '../../base/url-key.js';
import { hasMedia } from '../../services/tumblr/blocks.js';
import { foldOf } from '../../services/tumblr/layout.js';
import { cardOf, type Block, type PostFields } from '../../services/tumblr/post.js';
import { toSeconds } from '../../services/tumblr/timeline.js';
import { describeText } from '../plan/same-body.js';

const blocksOf = ({ content }: PostFields, type: string): Block[] => content.filter((block) => block.type === type);
const imageTexts = (post: PostFields, name: 'alt_text' | 'caption'): string[] =>
  blocksOf(post, 'image').flatMap((image) => image[name] || []);

/** What is compared, under the name by which a warning calls it. */
const FIELDS: Record<string, (post: PostFields) => unknown> = {
  state: ({ state }) => state,
  source_url: ({ sourceUrl = '' }) => urlKey(sourceUrl),
  link: (post) => urlKey(cardOf(post)?.url ?? ''),
  title: (post) => cardOf(post)?.title,
  description: (post) => cardOf(post)?.description || undefined,
  poster: (post) => hasMedia(cardOf(post) ?? { type: 'link' }),
  text: (post) => blocksOf(post, 'text').map(({ text }) => text),
  images: (post) => blocksOf(post, 'image').length,
  'alt text': (post) => imageTexts(post, 'alt_text'),
  captions: (post) => imageTexts(post, 'caption'),
  videos: (post) => blocksOf(post, 'video').length,
  tags: ({ tags }) => tags,
  'Keep reading': ({ layout }) => foldOf(layout) !== undefined,
};

/** The names of the fields in which a post that was read back is not what was sent. */
export function differencesFromPlan(sent: PostFields, shown: PostFields): string[] {
  const names = Object.keys(FIELDS).filter((name) => !isDeepStrictEqual(FIELDS[name]!(sent), FIELDS[name]!(shown)));
  const isFormattingSame = describeText(blocksOf(sent, 'text')) === describeText(blocksOf(shown, 'text'));
  if (!isFormattingSame && !names.includes('text')) names.push('formatting');
  // A draft or a queued post is dated when it is published.
  const isBackdated = sent.date !== undefined && (sent.state === 'published' || sent.state === 'private');
  if (isBackdated && toSeconds(sent.date!) !== toSeconds(shown.date ?? 0)) names.push('date');
  return names;
}
