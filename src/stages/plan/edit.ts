import { isDeepStrictEqual } from 'node:util';
import { Problem } from '../../base/errors.js';
import { lazily } from '../../base/lazily.js';
import { DAY, formatTime } from '../../base/time.js';
import { urlKey } from '../../base/url-key.js';
import { hasMedia, isImage, plainText } from '../../services/tumblr/blocks.js';
import { articleUrlKey, type Block, type Post, type PostFields } from '../../services/tumblr/post.js';
import { mergeTags, tagsFromStraightQuotes } from '../../services/tumblr/tags.js';
import { olderTexts, type ArticleChange } from '../changes/change.js';
import type { WithPost } from '../match/match.js';
import { differenceOnCard, type Edit, type PlannedEdit } from './differences.js';
import { editBlocks } from './edit-blocks.js';
import { editLegacyLink } from './edit-legacy-link.js';
import { editMessage } from './edit-message.js';
import { splitPost } from './parts.js';
import { isNewlyLocked, previewOf, render, renderEarlier, tagsOf } from './rendering.js';
import { showsBody } from './same-body.js';
import { timingAfterEdit } from './schedule.js';
import {
  aboutPost,
  addressOf,
  differenceIn,
  failedWith,
  stepFor,
  type Difference,
  type PlanSettings,
  type Step,
} from './step.js';

export const UNEDITABLE = "its post is of an old type that Tumblr's API cannot edit";

/** Editing it could destroy whatever we failed to read. */
export function refuseMalformed(change: ArticleChange, post: Post): Step {
  const cause = `Tumblr returned its post, ${addressOf(post)}, in a form that Bullhorn cannot edit safely`;
  const remedy =
    "Save that post once in Tumblr's editor, or put `tumblr: false` in the front matter to leave this article out";
  return failedWith(stepFor(change, 'failed', aboutPost(post)), new Problem(cause, remedy));
}

/** The step for a published article that has a post. */
export function planEdit(match: WithPost, settings: PlanSettings): Step {
  const { change, post, duplicates } = match;
  const about = aboutPost(post, duplicates);
  const unchanged = (reason: string): Step => stepFor(change, 'unchanged', { reason, ...about });
  if (post.kind === 'legacy-other') return unchanged(UNEDITABLE);
  if (post.kind === 'malformed') return refuseMalformed(change, post);

  const edit = prepareEdit(match, settings);
  const { now } = edit;
  const { differences, ...planned } = editPost(edit, timingAfterEdit(match, settings), settings.time);

  const staysPrivate = post.state === 'private' && now.state !== 'private';
  const aside = staysPrivate ? '; the post is private, and stays so until you publish it on Tumblr' : '';
  const warnings = [...(about.warnings ?? []), ...aboutLeftovers(edit, settings)];
  const notices = aboutState(edit);
  if (differences.length === 0) return { ...unchanged(`its post is up to date${aside}`), warnings, notices };
  return stepFor(change, 'updated', {
    reason: `its post differs in ${differences.map(({ field }) => field).join(', ')}${aside}`,
    differences: withoutLockedText(differences, edit),
    ...about,
    ...previewOf(now, post),
    warnings: [...warnings, ...aboutLockedMessage(edit), ...now.composition.warnings],
    notices: [...now.composition.notices, ...notices],
    write: { kind: 'edit', post, planned },
    newLink: articleUrlKey(post) === urlKey(now.article.url) ? undefined : now.article.url,
  });
}

function prepareEdit({ change, post, writtenFrom }: WithPost, settings: PlanSettings): Edit {
  const now = render(settings.convert(change.version), settings);
  const earlier = writtenFrom.map((version) => renderEarlier(version, settings, settings.convert));
  const older = lazily(() => olderTexts(change).map((version) => renderEarlier(version, settings, settings.convert)));
  // The post of a new article, or of one that older commits have unchanged, was written from this very version.
  const isOnlyVersion = earlier.length === 0 && (change.kind === 'new' || Boolean(change.older?.length));
  const likelySources = isOnlyVersion ? [now] : earlier;
  let parts = splitPost(post, now, likelySources);
  if (!showsBody([...parts.above, ...parts.body, ...parts.between], now.body)) {
    // Blocks around our text are the author's, unless an older version of the article had them.
    parts = splitPost(post, now, [...older(), ...likelySources]);
  }
  if (settings.scope === 'all') return { post, parts, now, earlier, older, retries: 'poster-and-uploads' };
  return { post, parts, now, earlier, older, retries: change.kind === 'edited' ? 'poster' : 'none' };
}

/** The first release posted passages that a site keeps locked, and a report must not quote them from the post. */
function withoutLockedText(differences: Difference[], { now, earlier }: Edit): Difference[] {
  const mayShowLockedText = [now, ...earlier].some(
    ({ article, composition }) => article.isLocked || composition.hasLockedText,
  );
  const isFromText = ({ field }: Difference): boolean => ['text', 'description', 'message'].includes(field);
  return differences.map((one) => (mayShowLockedText && isFromText(one) ? { ...one, before: '(not shown)' } : one));
}

/** A message is the author's once it is posted, even where `{description}` filled it with text that is now locked. */
function aboutLockedMessage({ post, parts, now, earlier }: Edit): string[] {
  if (!now.composition.hasLockedText) return [];
  const message = plainText(parts.below);
  const descriptions = earlier.flatMap(({ composition }) => composition.link.description ?? []);
  if (!descriptions.some((text) => text !== now.composition.link.description && message.includes(text))) return [];
  return [`The message in its post may quote text that is now locked: ${addressOf(post)}. Edit it on Tumblr.`];
}

/** What a force push or a new lock takes back may be left in the post, where it cannot be told from the author's own. */
function aboutLeftovers({ post, parts, now, earlier }: Edit, { hasLostCommits }: PlanSettings): string[] {
  const { above, body, between, link, below } = parts;
  const hasOtherPictures = [...above, ...between].some(isImage);
  const hasOtherText = between.length > 0 || (above.length > 0 && (now.article.isUntitled || body.length === 0));
  const hasOtherMessage = now.messageTemplate?.includes('{description}') && !showsBody(below, now.message as Block[]);
  // The lost commit may have had another picture in the same place.
  const isAmended = earlier.length === 0 || earlier.some(({ article }) => !isDeepStrictEqual(article, now.article));
  const mayHaveOldPicture = isAmended && [...body, link].some((block) => block && hasMedia(block));
  const mayShowLost = hasOtherText || hasOtherMessage || hasOtherPictures || mayHaveOldPicture;
  if (!(hasLostCommits && mayShowLost) && !(isNewlyLocked(now, earlier) && hasOtherPictures)) return [];
  const cause = hasLostCommits ? 'a force push took back' : 'is now locked';
  return [
    `Its post may still show something that ${cause}: ${addressOf(post)}. ` +
      'Bullhorn cannot tell that from your own additions, so check the post on Tumblr.',
  ];
}

function aboutState({ post, now, earlier }: Edit): string[] {
  const { state, isMature } = now.article;
  const address = addressOf(post);
  if (state && state !== post.state && earlier.some(({ article }) => article.state !== state)) {
    return [
      `\`tumblr.state\` applies only to new posts, so ${address} stays as it is. To take a post down, use \`tumblr.remove\`.`,
    ];
  }
  const needsLabel = isMature && earlier.some(({ article }) => !article.isMature);
  return needsLabel ? [`It is now marked as mature. Give its post a content label on Tumblr: ${address}`] : [];
}

function editPost(edit: Edit, timing: Partial<PostFields>, time: number): PlannedEdit {
  const { post, now, earlier } = edit;
  const { url } = now.article;
  const blocks = post.kind === 'legacy-link' ? editLegacyLink(edit) : editMessage(editBlocks(edit), edit);
  const earlierTags = [
    ...earlier.flatMap(({ article }) => tagsOf(article)),
    ...[now, ...earlier].flatMap(({ article }) => tagsFromStraightQuotes(article.tags)),
  ];
  const tags = mergeTags(post.tags, now.tags, earlierTags);
  const date = dateAfterEdit(edit, time);

  const timeOf = ({ state, publishOn }: PostFields): string => (publishOn ? formatTime(publishOn) : state);
  const differences = [
    ...differenceIn('time of publication', timeOf(post), timeOf({ ...post, ...timing })),
    ...differenceInLink(edit),
    ...differenceOnCard('title', edit),
    ...blocks.differences,
    ...differenceIn('tags', post.tags.join(', '), tags.join(', ')),
    ...(date === post.date ? [] : [{ field: 'date', before: formatTime(post.date), after: formatTime(date) }]),
  ];
  return {
    ...blocks,
    fields: {
      ...blocks.fields,
      tags,
      date,
      sourceUrl: post.kind === 'npf' || post.sourceUrl ? url : undefined,
      ...timing,
    },
    differences,
    isOnlyPictures: blocks.isOnlyPictures && differences.every(({ field }) => field === 'images'),
  };
}

function differenceInLink({ post, parts, now, earlier }: Edit): Difference[] {
  const { url } = now.article;
  const shown = [parts.link?.url ?? '', post.sourceUrl ?? url];
  const isOtherPage = shown.some((address) => urlKey(address) !== urlKey(url));
  // Another spelling of the same address is no reason to write, unless it is the article's own that changed.
  const isRespelt = earlier.some(({ article }) => article.url !== url);
  if (!isOtherPage && !isRespelt) return [];
  return differenceIn('link', shown.find((address) => address !== url) ?? url, url);
}

/** A post keeps its date, whoever set it, until the article's own changes. */
function dateAfterEdit({ post, now: { article }, earlier }: Edit, time: number): number {
  const formerDates = earlier.map((version) => version.article.date).filter((date) => date !== article.date);
  if (article.date === undefined || formerDates.length === 0) return post.date;
  const date = Math.floor(article.date / 1000) * 1000;
  // A post made within a day of this date was never backdated, and a repeat must not do it.
  const wasMadeForIt = post.date >= date && post.date <= date + DAY && !formerDates.includes(post.date);
  return date > time || wasMadeForIt ? post.date : date;
}
