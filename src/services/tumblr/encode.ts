import { randomUUID } from 'node:crypto';
import { SECOND } from '../../base/time.js';
import type { Upload } from './media.js';
import type { PostFields } from './post.js';
import type { ApiCall } from './transport.js';

/** A legacy link post's own fields, as plain text. One that is left out stays as it is. */
export interface LegacyLink {
  url: string;
  title: string;
  /** The text on the card. */
  excerpt?: string;
  /** The text below the card, which the API calls `description`. */
  caption?: string;
}

/** Media can read back with these, and a request must not hold them. */
const ONLY_IN_REPLIES = ['original_dimensions_missing'];
const SLOWEST_BYTES_PER_SECOND = 250_000;

/** The request for a create or an edit. Every field is sent, since an edit may reset those that it leaves out. */
export function encodePost(fields: PostFields, uploads: Upload[]): Pick<ApiCall<never>, 'body' | 'extraTime'> {
  const post = {
    ...commonFields(fields),
    content: fields.content,
    layout: fields.layout,
    date: pastDate(fields),
    interactability_reblog: fields.whoMayReblog,
  };
  const json = JSON.stringify(post, (name, value: unknown) => (ONLY_IN_REPLIES.includes(name) ? undefined : value));
  // Tumblr fetches and resizes images before it answers.
  const imageTime = 2 * SECOND * fields.content.filter((block) => block.type === 'image' || block.poster).length;
  if (uploads.length === 0) return { body: { type: 'application/json', content: json }, extraTime: imageTime };

  const body = multipart(json, uploads);
  return { body, extraTime: imageTime + Math.ceil(body.content.size / SLOWEST_BYTES_PER_SECOND) * SECOND };
}

/** `FormData` gives a part a content type only together with a file name, and Tumblr wants the JSON without one. */
function multipart(json: string, uploads: Upload[]): { type: string; content: Blob } {
  const boundary = `bullhorn-${randomUUID()}`;
  const head = (names: string, type: string): string =>
    `--${boundary}\r\nContent-Disposition: form-data; ${names}\r\nContent-Type: ${type}\r\n\r\n`;
  const pieces: (string | Upload['bytes'])[] = [head('name="json"', 'application/json'), json, '\r\n'];
  for (const { identifier, type, bytes } of uploads) {
    pieces.push(head(`name="${identifier}"; filename="${identifier}.${type.split('/')[1]}"`, type), bytes, '\r\n');
  }
  return { type: `multipart/form-data; boundary=${boundary}`, content: new Blob([...pieces, `--${boundary}--\r\n`]) };
}

/** The form for an edit of a legacy link post. */
export function encodeLegacyLink(id: string, fields: PostFields, link?: LegacyLink): Record<string, string> {
  const all = {
    ...commonFields(fields),
    id,
    type: 'link',
    date: pastDate(fields)?.replace('T', ' ').replace('Z', ' GMT'),
    url: link?.url,
    title: escapeHtml(link?.title),
    excerpt: escapeHtml(link?.excerpt),
    description: escapeHtml(link?.caption),
  };
  return Object.fromEntries(Object.entries(all).filter((entry): entry is [string, string] => entry[1] !== undefined));
}

const commonFields = (fields: PostFields) => ({
  state: fields.state,
  tags: fields.tags.join(','),
  source_url: fields.sourceUrl,
  slug: fields.slug,
  publish_on: fields.state === 'queue' && fields.publishOn ? iso(fields.publishOn) : undefined,
});

/** Tumblr takes no date in the future, which is what a queued post may show. */
const pastDate = ({ date }: PostFields): string | undefined =>
  date !== undefined && date <= Date.now() + 30 * SECOND ? iso(date) : undefined;

const iso = (time: number): string => new Date(time).toISOString().replace(/\.\d+/, '');

const escapeHtml = (text: string | undefined): string | undefined =>
  text?.toWellFormed().replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
