import { gunzipSync } from 'node:zlib';
import { field } from '../../base/unknown.js';

/** The bytes of a reply, or undefined if they are more than `maxBytes` after decompression. */
export async function readBody(response: Response, maxBytes: number): Promise<Buffer | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // fetch undoes Content-Encoding as we read, and leaving the loop stops the download.
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > maxBytes) return undefined;
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  // A `sitemap.xml.gz` is compressed as a file, which fetch leaves alone.
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  try {
    return isGzip ? gunzipSync(bytes, { maxOutputLength: maxBytes }) : bytes;
  } catch (error) {
    return field(error, 'code') === 'ERR_BUFFER_TOO_LARGE' ? undefined : Buffer.alloc(0);
  }
}

const BYTE_ORDER_MARKS: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' };
const DECLARATION = /(?:^[^<]{0,100}|<(?:meta|\?xml)\b[^<>]{0,200})\b(?:charset|encoding) ?= ?["']?([\w-]+)/gi;

/** A wrong declaration is common, and so is a broken byte. Text in another encoding is hardly ever mostly valid UTF-8. */
export function decode(bytes: Buffer, contentType: string): string {
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\uFFFD')) return text;
  const countOf = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  if (countOf(/[\x80-\uFFFC]/g) > countOf(/\uFFFD/g)) return text;
  const declared = Array.from((contentType + bytes.toString('latin1')).matchAll(DECLARATION), ([, name]) => name!);
  const encoding = BYTE_ORDER_MARKS[bytes.toString('hex', 0, 2)] ?? declared.find((name) => !/^utf-?8$/i.test(name));
  try {
    return new TextDecoder(encoding ?? 'windows-1252').decode(bytes);
  } catch {
    // No such encoding.
    return text;
  }
}
