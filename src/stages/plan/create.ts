import { DAY } from '../../base/time.js';
import { isImage } from '../../services/tumblr/blocks.js';
import { layoutWith } from '../../services/tumblr/layout.js';
import type { Block } from '../../services/tumblr/post.js';
import type { RunSettings } from '../../settings.js';
import type { ArticleChange } from '../changes/change.js';
import type { Convert } from '../changes/converted.js';
import { whyNoNewPost } from '../changes/wanted.js';
import { newMediaIn, previewOf, render, type Rendering } from './rendering.js';
import { attemptStep, stepFor, type PlannedPost, type Step } from './step.js';

/** The steps for published articles that have no post, oldest first. */
export function planCreates(changes: ArticleChange[], settings: RunSettings, convert: Convert): Step[] {
  const wanted = changes.filter((change) => !whyNoNewPost(change.version.article, settings));
  const held = new Set(heldAmong(wanted, settings.maxNewPosts));

  const dateOf = ({ version }: ArticleChange): number => version.article.date ?? settings.time;
  const oldestFirst = changes.toSorted((a, b) => dateOf(a) - dateOf(b));
  function planCreate(change: ArticleChange): Step {
    const reason = whyNoNewPost(change.version.article, settings);
    if (reason) return stepFor(change, 'skipped', { reason });
    const rendering = render(convert(change.version), settings);
    if (held.has(change))
      return stepFor(change, 'held', { reason: whyHeld(wanted.length, settings), ...previewOf(rendering) });
    return stepFor(change, 'created', {
      reason: change.kind === 'new' ? 'it is new' : 'no earlier post was found',
      ...previewOf(rendering),
      write: { kind: 'create', planned: newPost(rendering, settings.time), lacksPicture: wantsPicture(rendering) },
      newLink: rendering.article.url,
    });
  }
  return oldestFirst.map((change) => attemptStep(change, () => planCreate(change)));
}

const whyHeld = (count: number, { maxNewPosts }: RunSettings): string =>
  `${count} ${count === 1 ? 'article lacks' : 'articles lack'} a post, and the \`max-new-posts\` input is ${maxNewPosts}. ` +
  'To post them, raise it for a manual run or for `bullhorn sync`. To keep old articles off Tumblr, set the `since` input.';

const wantsPicture = ({ article, body, composition: { link, hasContentWarning } }: Rendering): boolean =>
  !link.poster && !body.some(isImage) && article.tumblr.image !== false && !hasContentWarning;

/** New articles count first, then the others. A group that would take the run past the limit is held whole. */
function heldAmong(changes: ArticleChange[], limit: number): ArticleChange[] {
  const groups = [changes.filter(({ kind }) => kind === 'new'), changes.filter(({ kind }) => kind !== 'new')];
  const held: ArticleChange[] = [];
  let room = limit;
  for (const group of groups) {
    if (group.length > room) held.push(...group);
    else room -= group.length;
  }
  return held;
}

/** An article that is over a day old is backdated. */
export function newPost(rendering: Rendering, time: number): PlannedPost {
  const { article, composition, message, state, tags } = rendering;
  const content = [...composition.body, composition.link, ...message] as Block[];
  const layout = layoutWith([], composition.rows, content.length, composition.foldAfter);
  const date = article.date !== undefined && article.date < time - DAY ? article.date : undefined;
  return {
    fields: { content, layout, state, tags, sourceUrl: article.url, date },
    newMedia: newMediaIn(content, rendering),
    needsUploads: composition.format === 'photo',
  };
}

export const lacksPicture = ({ write }: Step): boolean => write?.kind === 'create' && write.lacksPicture === true;

/** Puts the `og:image` of the article's page on the card of its new post. */
export function withPagePicture(step: Step, url: string | undefined): Step {
  if (step.write?.kind !== 'create' || !url) return step;
  const { planned } = step.write;
  const index = planned.fields.content.findIndex(({ type }) => type === 'link');
  const content = planned.fields.content.with(index, { ...planned.fields.content[index]!, poster: [{ url }] });
  const newMedia = [...planned.newMedia, { index, url }];
  return {
    ...step,
    write: { kind: 'create', planned: { ...planned, fields: { ...planned.fields, content }, newMedia } },
  };
}
