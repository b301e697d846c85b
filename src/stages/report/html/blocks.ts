import type { Picture } from '../../../content/markup/addresses.js';
import type { BodyBlock, ImageBlock, LinkBlock, PlayerBlock, Span, TextBlock } from '../../../content/npf/blocks.js';
import { foldOf, rowsOf } from '../../../services/tumblr/layout.js';
import type { Layout } from '../../../services/tumblr/post.js';
import { allRows, listNumbers, piecesOf } from '../text-blocks.js';
import { anchor, markup, path, type Html } from './markup.js';

/** A picture as a `data:` URL, or undefined if the page cannot hold it. */
export type Embed = (picture: Picture) => string | undefined;

const ELEMENTS = { bold: 'b', italic: 'i', strikethrough: 's', small: 'small' };
const PROVIDERS = {
  youtube: 'YouTube',
  vimeo: 'Vimeo',
  tumblr: 'Uploaded video',
  spotify: 'Spotify',
  soundcloud: 'SoundCloud',
  bandcamp: 'Bandcamp',
};
const BULLETS = ['•', '◦', '▪'];

/** A post's blocks in their rows, and behind "Keep reading" where its layout says so. */
export function drawBlocks(blocks: (BodyBlock | LinkBlock)[], layout: Layout[], embed: Embed): Html {
  const numbers = listNumbers(blocks);
  const rows = allRows(
    blocks.length,
    rowsOf(layout).map((row) => row.blocks),
  );
  const drawn = rows.map((row) => {
    const cells = row.map((index) => drawBlock(blocks[index]!, numbers[index]!, embed));
    return row.length > 1 ? markup`<div class="row">${cells}</div>\n` : markup`${cells}\n`;
  });
  const foldAfter = foldOf(layout);
  if (foldAfter === undefined) return markup`${drawn}`;
  const count = rows.filter((row) => row[0]! <= foldAfter).length;
  const [above, below] = [drawn.slice(0, count), drawn.slice(count)];
  return markup`${above}<details><summary>Keep reading</summary>\n${below}</details>`;
}

function drawBlock(block: BodyBlock | LinkBlock, number: number, embed: Embed): Html {
  switch (block.type) {
    case 'text':
      return drawText(block, number);
    case 'image':
      return drawImage(block, embed);
    case 'video':
    case 'audio':
      return drawPlayer(block);
    case 'link':
      return drawCard(block, embed);
  }
}

function drawText(block: TextBlock, number: number): Html {
  const words = piecesOf(block).map(({ text, spans }) => spans.reduce(formatted, markup`${text}`));
  const level = block.indent_level ?? 0;
  const listItem = (marker: string): Html =>
    markup`<p class="item" dir="auto" style="--level:${level}" data-marker="${marker}">${words}</p>`;
  switch (block.subtype) {
    case 'heading1':
      return markup`<h2 dir="auto">${words}</h2>`;
    case 'heading2':
      return markup`<h3 dir="auto">${words}</h3>`;
    case 'indented':
      return markup`<blockquote dir="auto" style="--level:${level}">${words}</blockquote>`;
    case 'chat':
      return markup`<p class="chat">${words}</p>`;
    case 'ordered-list-item':
      return listItem(`${number}.`);
    case 'unordered-list-item':
      return listItem(BULLETS[level % BULLETS.length]!);
    case undefined:
      return markup`<p dir="auto">${words}</p>`;
  }
}

function formatted(words: Html, span: Span): Html {
  if (span.type === 'link') return anchor(span.url, words);
  return markup`<${ELEMENTS[span.type]}>${words}</${ELEMENTS[span.type]}>`;
}

function drawImage({ media: [picture], alt_text: altText, caption, attribution }: ImageBlock, embed: Embed): Html {
  const source = embed(picture);
  const image = source ? markup`<img src="${source}" alt="${altText}">` : placeholder(picture, altText);
  const badge = source && altText && markup`<span class="alt" title="${altText}">ALT</span>`;
  return markup`<figure><div class="picture">${image}${badge}</div>${[
    attribution && markup`<div class="attribution">${anchor(attribution.url, hostOf(attribution.url))}</div>`,
    caption && markup`<figcaption dir="auto">${caption}</figcaption>`,
  ]}</figure>`;
}

/** The page makes no request, so a picture that it does not hold is only named. */
function placeholder({ url, file }: Picture, altText?: string): Html {
  const description = altText && markup`<b dir="auto">${altText}</b>`;
  const why = file
    ? 'This page cannot hold the picture at'
    : 'This picture is not in the repository. Tumblr will fetch it from';
  return markup`<div class="placeholder">${description}<span>${why}</span>${anchor(url, path(url))}</div>`;
}

function drawPlayer({ type, provider, url, file }: PlayerBlock): Html {
  const label = markup`<span class="play"></span><b>${PROVIDERS[provider]}</b><span>${path(file ?? url)}</span>`;
  return markup`<div class="player ${type}">${anchor(url, label)}</div>`;
}

function drawCard({ url, title, description, poster }: LinkBlock, embed: Embed): Html {
  const picture = poster?.[0];
  const source = picture && embed(picture);
  const heading = markup`<div class="card-title" dir="auto">${anchor(url, title)}</div>`;
  const top = source
    ? markup`<div class="poster"><img src="${source}" alt="">${heading}</div>`
    : [picture && placeholder(picture), heading];
  const summary = description && markup`<div dir="auto">${description}</div>`;
  return markup`<div class="card">${top}<div class="card-text">${summary}<div class="host">${hostOf(url)}</div></div></div>`;
}

const hostOf = (url: string): string => (URL.canParse(url) ? new URL(url).hostname.replace(/^www\./, '') : url);
