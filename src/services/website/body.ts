import { gunzipSync } from 'node:zlib';
import { field } from '../../base/unknown.js';

/** The text of a reply, or undefined if it is larger than `maxBytes` after decompression. */
export async function readBody(response: Response, maxBytes: number): Promise<string | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // fetch undoes Content-Encoding as we read, and leaving the loop stops the download.
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > maxBytes) return undefined;
    chunks.push(chunk);
  }
  const bytes = unzipped(Buffer.concat(chunks), maxBytes);
  return bytes && decode(bytes, response.headers.get('content-type') ?? '');
}

/** A `sitemap.xml.gz` is compressed as a file, which fetch leaves alone. */
function unzipped(bytes: Buffer, maxBytes: number): Buffer | undefined {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  if (!isGzip) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: maxBytes });
  } catch (error) {
    return field(error, 'code') === 'ERR_BUFFER_TOO_LARGE' ? undefined : Buffer.alloc(0);
  }
}

function decode(bytes: Buffer, contentType: string): string {
  const declarations = `${contentType} ${bytes.toString('latin1', 0, 1024)}`;
  const declared = /\b(?:charset|encoding)=["']?([\w-]+)/i.exec(declarations)?.[1];
  // Text in another encoding is hardly ever valid UTF-8, and a wrong declaration is common.
  for (const encoding of ['utf-8', byteOrderMark(bytes) ?? declared ?? 'windows-1252']) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      continue;
    }
  }
  return bytes.toString();
}

function byteOrderMark(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : undefined;
}
