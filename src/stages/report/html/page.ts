import { formatTime } from '../../../base/time.js';
import type { State } from '../../../content/articles/article.js';
import type { BodyBlock, LinkBlock } from '../../../content/npf/blocks.js';
import type { PostFields } from '../../../services/tumblr/post.js';
import { urlRemark } from '../lines.js';
import { drawBlocks, type Embed } from './blocks.js';
import { anchor, markup, Html, path } from './markup.js';
import { STYLE } from './style.js';

export interface PreviewedPost {
  /** The article's file. */
  path: string;
  /** Missing where it is not known yet. */
  url?: string;
  isUrlExpected?: boolean;
  /** What would be sent to Tumblr. */
  fields: PostFields;
  /** What the author should know about this post, each a whole sentence. */
  notes: string[];
}

export interface PreviewPage {
  /** The Tumblr blog's name, or empty if it is not known. */
  blog: string;
  posts: PreviewedPost[];
  /** Sentences about the articles that are not shown. */
  notes: string[];
}

/** Should some text ever get past the escaping, the browser still runs nothing and requests nothing. */
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

const STATES: Record<State, string | undefined> = {
  published: undefined,
  draft: 'Draft',
  queue: 'Queued',
  private: 'Private',
};

/** One HTML page that shows posts much as Tumblr's dashboard does, and needs no other file. */
export function renderPage({ blog, posts, notes }: PreviewPage, embed: Embed): string {
  const name = blog.replace(/\.tumblr\.com$/, '') || 'your-blog';
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>Bullhorn preview</title>
<style>${new Html(STYLE)}</style>
</head>
<body>
<header class="masthead">
<h1>Bullhorn preview</h1>
<p>Drawn on this computer from the blocks that Bullhorn would send. Nothing was posted, and Tumblr's own styling may differ.</p>
</header>
<main>
${posts.map((post) => drawPost(post, name, embed))}${drawNotes(notes)}
</main>
</body>
</html>
`.source;
}

function drawPost(post: PreviewedPost, blog: string, embed: Embed): Html {
  const { content, layout, tags, state, date } = post.fields;
  const when = date === undefined ? 'Just now' : formatTime(date).slice(0, 10);
  const address = post.url
    ? [anchor(post.url, path(post.url)), urlRemark(post.isUrlExpected)]
    : 'Its URL is not known yet.';
  // A new post holds only blocks that Bullhorn wrote.
  const blocks = content as (BodyBlock | LinkBlock)[];
  return markup`<section>
<p class="source"><span>${path(post.path)}</span><span>${address}</span></p>
<article>
<header><span class="avatar" aria-hidden="true">${blog[0]}</span><div><b>${blog}</b><time>${when}</time></div>${STATES[state] && markup`<span class="state">${STATES[state]}</span>`}</header>
${drawBlocks(blocks, layout, embed)}
<footer>${tags.map((tag) => markup`<span dir="auto">#${tag}</span>`)}</footer>
</article>
${drawNotes(post.notes)}
</section>
`;
}

function drawNotes(notes: string[]): Html | undefined {
  if (notes.length === 0) return undefined;
  return markup`<ul class="notes">${notes.map((note) => markup`<li>${withCode(note)}</li>`)}</ul>`;
}

/** Our messages set names in backticks. */
function withCode(sentence: string): Html {
  const parts = sentence.split(/`([^`]+)`/);
  return markup`${parts.map((part, index) => (index % 2 === 0 ? part : markup`<code>${part}</code>`))}`;
}
