import { isImage } from '../../services/tumblr/blocks.js';
import { layoutWith } from '../../services/tumblr/layout.js';
import type { Block } from '../../services/tumblr/post.js';
import type { RunSettings } from '../../settings.js';
import { oldestFirst, type ArticleChange } from '../changes/change.js';
import { whyNoNewPost } from '../changes/wanted.js';
import { newMediaIn, previewOf, render, type Rendering } from './rendering.js';
import { slotFor, timingOf } from './schedule.js';
import { attemptStep, stepFor, type PlannedPost, type PlanSettings, type Step } from './step.js';

/** The steps for published articles that have no post, oldest first. */
export function planCreates(changes: ArticleChange[], settings: PlanSettings): Step[] {
  const sorted = oldestFirst(changes, settings.time);
  const wanted = sorted.filter((change) => !whyNotCreated(change, settings));
  const paced = wanted.filter(({ path }) => settings.paced.has(path));
  const slots = new Map(paced.map((change, index) => [change, slotFor(index, settings)]));
  const unpaced = wanted.filter((change) => !slots.has(change));
  const held = new Set(heldAmong(unpaced, settings.maxNewPosts));

  function planCreate(change: ArticleChange): Step {
    const reason = whyNotCreated(change, settings);
    if (reason) return stepFor(change, 'skipped', { reason });
    const rendering = render(settings.convert(change.version), settings);
    const slot = held.has(change) ? whyHeld(unpaced.length, settings) : slots.get(change);
    if (typeof slot === 'string') return stepFor(change, 'held', { reason: slot, ...previewOf(rendering) });
    const planned = newPost(rendering, settings.time, slot);
    const { state, publishOn } = planned.fields;
    return stepFor(change, 'created', {
      reason: change.kind === 'new' ? 'it is new' : 'no earlier post was found',
      ...previewOf({ ...rendering, state }),
      publishOn,
      write: { kind: 'create', planned, lacksPicture: wantsPicture(rendering), slot },
      newLink: rendering.article.url,
    });
  }
  return sorted.map((change) => attemptStep(change, () => planCreate(change)));
}

export function whyNotCreated(
  { kind, version, wasAlwaysWanted }: ArticleChange,
  settings: RunSettings,
): string | undefined {
  const isOnlyEdit = kind === 'edited' && wasAlwaysWanted && settings.scope !== 'all' && !settings.postOnEdit;
  const ofEdit = 'it was only edited, and the `post-on-edit` input is false, so it gets no new post';
  return whyNoNewPost(version.article, settings) ?? (isOnlyEdit ? ofEdit : undefined);
}

const whyHeld = (count: number, { maxNewPosts }: RunSettings): string =>
  `${count} ${count === 1 ? 'article lacks' : 'articles lack'} a post, and the \`max-new-posts\` input is ${maxNewPosts}. ` +
  'To post them a few at a time, set the `per-day` input in a manual run. To post them at once, raise the limit there. ' +
  'To keep old articles off Tumblr, set the `since` input.';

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

export function newPost(rendering: Rendering, time: number, slot?: number): PlannedPost {
  const { article, composition, message, tags } = rendering;
  const content = [...composition.body, composition.link, ...message] as Block[];
  const layout = layoutWith([], composition.rows, content.length, composition.foldAfter);

  return {
    fields: { content, layout, tags, sourceUrl: article.url, ...timingOf(rendering, time, slot) },
    newMedia: newMediaIn(content, rendering),
    needsUploads: composition.format === 'photo' || slot !== undefined,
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
    write: { ...step.write, planned: { ...planned, fields: { ...planned.fields, content }, newMedia } },
  };
}
