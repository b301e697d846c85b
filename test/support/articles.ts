import { crc32 } from 'node:zlib';

export const SITE = 'https://tidewrack.example';
export const CONFIG = { '_config.yml': `url: ${SITE}\n` };
export const DAY = 86_400_000;

export function markdown(frontMatter, body = `What there is to say about ${frontMatter.title}.`) {
  const lines = Object.entries(frontMatter).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
  return `---\n${lines.join('')}---\n\n${body}\n`;
}

/** A Jekyll post: where it lives, and `file()` for committing it. */
export function jekyllPost(name, time) {
  const day = new Date(time).toISOString().slice(0, 10);
  const path = `_posts/${day}-${name}.md`;
  return {
    path,
    time: Date.parse(day),
    url: `${SITE}/${day.replaceAll('-', '/')}/${name}.html`,
    file: (frontMatter = {}, body?) => ({ [path]: markdown({ title: name, ...frontMatter }, body) }),
    gone: { [path]: null },
  };
}

export const filesOf = (articles, frontMatter?) => Object.assign({}, ...articles.map((one) => one.file(frontMatter)));

export function pngChunk(name, data = '') {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(name), Buffer.from(data), Buffer.alloc(4)]);
  chunk.writeUInt32BE(chunk.length - 12);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** A file with the chunks of a PNG, which has `pixels` as they are, and `more` chunks above them. */
export const png = (pixels, ...more) =>
  Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...more, pngChunk('IDAT', pixels), pngChunk('IEND')]);
