import * as v from 'valibot';
import { field, textField } from '../../base/unknown.js';
import { unwrap } from '../../base/url-key.js';
import { idSchema, postSchema, type Block, type Post } from './post.js';

/**
 * The posts of one page of a listing. One odd post of the author's must not stop a run, so it is read as far as it goes.
 * Undefined if the reply is no such page, which must never pass for an empty blog.
 */
export function readPage(response: unknown): Post[] | undefined {
  const raws = field(response, 'posts');
  if (!Array.isArray(raws) || (raws.length > 0 && !raws.some(isUsable))) return undefined;
  const posts = raws.map(readPost);
  // Paging goes by date, so a post without one takes its neighbour's.
  let date = posts.find((post) => !Number.isNaN(post.date))?.date ?? 0;
  for (const post of posts) {
    if (Number.isNaN(post.date)) post.date = date;
    date = post.date;
  }
  return posts;
}

/** A link post without blocks is a sign that the reply is not in the format that we asked for. */
function isUsable(raw: unknown): boolean {
  const lacksLinkBlock = field(raw, 'type') === 'link' && !Array.isArray(field(raw, 'content'));
  return !lacksLinkBlock && v.is(idSchema, field(raw, 'id_string'));
}

export function readPost(raw: unknown): Post {
  const parsed = v.safeParse(postSchema, raw);
  return parsed.success ? parsed.output : readMalformed(raw);
}

/** Only what tells whose post it is. */
function readMalformed(raw: unknown): Post {
  const id = field(raw, 'id_string');
  const sourceUrl = textField(raw, 'source_url');
  const content = field(raw, 'content');
  return {
    kind: 'malformed',
    id: v.is(idSchema, id) ? id : '',
    url: textField(raw, 'post_url'),
    date: (Number(field(raw, 'timestamp')) || NaN) * 1000,
    state: field(raw, 'state') === 'private' ? 'private' : 'published',
    sourceUrl: sourceUrl && unwrap(sourceUrl),
    // A link post in the legacy format is shaped like its own link block.
    content: (Array.isArray(content) ? content : [raw]).map(readBlock),
    layout: [],
    tags: [],
    isReblog: Boolean(field(raw, 'parent_post_url') || field(raw, 'trail', '0')),
    isPinned: field(raw, 'is_pinned') === true,
  };
}

function readBlock(raw: unknown): Block {
  const [type = 'unknown', subtype, text, title, url] = ['type', 'subtype', 'text', 'title', 'url'].map((name) =>
    textField(raw, name),
  );
  return { type, subtype, text, title, url: url && unwrap(url) };
}
