import * as v from 'valibot';
import { textField } from '../../base/unknown.js';
import { unwrap, urlKey } from '../../base/url-key.js';
import type { State } from '../../content/articles/article.js';

/** Absent and null are the same to us. */
const maybe = <T extends v.GenericSchema>(schema: T) =>
  v.optional(
    v.pipe(
      v.nullable(schema),
      v.transform((value) => value ?? undefined),
    ),
  );
const text = maybe(v.string());
const address = maybe(v.pipe(v.string(), v.transform(unwrap)));
const indices = v.array(v.number());

// Loose, because what the author added on Tumblr goes back as it came.
const blockSchema = v.looseObject({
  type: v.string(),
  subtype: text,
  text,
  indent_level: maybe(v.number()),
  formatting: maybe(v.array(v.looseObject({ type: v.string(), start: v.number(), end: v.number(), url: address }))),
  url: address,
  title: text,
  description: text,
  alt_text: text,
  caption: text,
});

const layoutSchema = v.looseObject({
  type: v.string(),
  display: maybe(v.array(v.looseObject({ blocks: indices }))),
  rows: maybe(v.array(indices)),
  blocks: maybe(indices),
  truncate_after: maybe(v.number()),
});

export type Block = v.InferOutput<typeof blockSchema>;
export type Layout = v.InferOutput<typeof layoutSchema>;

/** Everything that a create or an edit sends. Times are in milliseconds. */
export interface PostFields {
  content: Block[];
  layout: Layout[];
  state: State;
  tags: string[];
  sourceUrl?: string;
  date?: number;
  /** When a scheduled post is to appear. */
  publishOn?: number;
  slug?: string;
  whoMayReblog?: string;
}

export interface Post extends PostFields {
  id: string;
  url?: string;
  date: number;
  /** A legacy link post has a route of its own for edits. Other legacy posts, text apart, we cannot edit, nor one that is malformed. */
  kind: 'npf' | 'legacy-link' | 'legacy-other' | 'malformed';
  isReblog: boolean;
  isPinned: boolean;
}

/** Ids pass 2^53, so one that came as a number may have been rounded. */
export const idSchema = v.pipe(v.string(), v.digits());

const rawPostSchema = v.object({
  id_string: idSchema,
  post_url: text,
  timestamp: v.number(),
  state: text,
  tags: maybe(v.array(v.pipe(v.union([v.string(), v.number()]), v.transform(String)))),
  slug: text,
  source_url: address,
  content: v.array(blockSchema),
  layout: maybe(v.array(layoutSchema)),
  trail: maybe(v.array(v.unknown())),
  parent_post_url: text,
  original_type: text,
  should_open_in_legacy: maybe(v.boolean()),
  is_pinned: maybe(v.boolean()),
  queued_state: text,
  scheduled_publish_time: maybe(v.union([v.number(), v.string()])),
  interactability_reblog: text,
});

const STATES_AS_READ: Record<string, State> = { queued: 'queue', queue: 'queue', draft: 'draft', private: 'private' };

export const postSchema = v.pipe(
  rawPostSchema,
  v.transform((raw): Post => ({
    id: raw.id_string,
    url: raw.post_url,
    date: raw.timestamp * 1000,
    state: STATES_AS_READ[raw.state ?? ''] ?? 'published',
    tags: raw.tags ?? [],
    slug: raw.slug || undefined,
    sourceUrl: isOnlyOfPlayer(raw.source_url, raw.content) ? undefined : raw.source_url || undefined,
    content: raw.content,
    layout: raw.layout ?? [],
    publishOn: raw.queued_state === 'scheduled' ? Number(raw.scheduled_publish_time) * 1000 || undefined : undefined,
    whoMayReblog: raw.interactability_reblog,
    kind: kindOf(raw.should_open_in_legacy ? raw.original_type : undefined),
    isReblog: Boolean(raw.parent_post_url || raw.trail?.length),
    isPinned: raw.is_pinned ?? false,
  })),
);

/** Tumblr gives a legacy video post its video's address as the source, and may do so over ours. The card then decides. */
function isOnlyOfPlayer(source: string | undefined, content: Block[]): boolean {
  if (!source || content.some(({ type, url = '' }) => type === 'link' && urlKey(url) === urlKey(source))) return false;
  const players = content.filter(({ type }) => type === 'video' || type === 'audio');
  const addresses = players.flatMap(({ url, media }) => [url, textField(media, 'url')]);
  return addresses.some((address) => address && videoId(address) === videoId(source));
}

/** The same for every address of a video. YouTube and Vimeo have it in the parameter `v`, or at the end of the path. */
export function videoId(address = ''): string {
  if (!URL.canParse(address)) return address;
  const { searchParams, pathname } = new URL(address);
  return searchParams.get('v') ?? pathname.split('/').findLast(Boolean) ?? address;
}

function kindOf(legacyType = 'regular'): Post['kind'] {
  if (legacyType === 'link') return 'legacy-link';
  return legacyType === 'regular' || legacyType === 'text' ? 'npf' : 'legacy-other';
}

/**
 * The URL that this post is about, if there is one: its source, or else the address of its card.
 * Posts outlive releases, so this rule may come to accept more, but never less.
 */
export function linkedUrl(post: Post): string | undefined {
  return post.isReblog ? undefined : (post.sourceUrl ?? cardOf(post)?.url);
}

export function articleUrlKey(post: Post): string | undefined {
  const url = linkedUrl(post);
  return url ? urlKey(url) : undefined;
}

/** Tumblr may turn a player into a link block. */
const PLAYER = /^https:\/\/([\w-]+\.)?((youtube|vimeo|spotify|soundcloud|bandcamp)\.com|youtu\.be)\//;

/** The link block that the post is about: the one to its source, its only one, or the one whose title is a large heading. */
export function cardOf({ content, sourceUrl }: PostFields): Block | undefined {
  const links = content.filter((block) => block.type === 'link');
  if (sourceUrl) return links.findLast(({ url }) => urlKey(url ?? '') === urlKey(sourceUrl));
  const pages = links.length > 1 ? links.filter(({ url }) => !PLAYER.test(url ?? '')) : links;
  if (pages.length === 1) return pages[0];
  const headings = content.flatMap(({ subtype, text }) => (subtype === 'heading1' && text ? [text] : []));
  const titled = links.filter(({ title }) => title && headings.some((heading) => isWholeOrCut(title, heading)));
  return titled.length === 1 ? titled[0] : undefined;
}

export const cardTitleOf = (post: Post): string | undefined => cardOf(post)?.title;

const CUT_AT = 140;

/** Tumblr may cut a link's title or description at 140 characters, with or without an ellipsis. */
export function isWholeOrCut(shown: string, sent: string): boolean {
  if (shown.trim() === sent.trim()) return true;
  const start = shown.replace(/(…|\.\.\.)$/, '').trimEnd();
  const isCutThere = shown.length >= CUT_AT - 1 && [...shown].length <= CUT_AT + '...'.length;
  return isCutThere && sent.length > CUT_AT && sent.startsWith(start);
}

/** Sorts posts in the order they were made. Ids rise with time, whatever date a post shows. */
export const byAge = (a: { id: string }, b: { id: string }): number => Number(BigInt(a.id) - BigInt(b.id));
