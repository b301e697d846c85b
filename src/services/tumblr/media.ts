export interface Upload {
  /** What a media object has in place of a `url`. */
  identifier: string;
  type: string;
  /** A `Blob` goes into a request without being copied, which matters for a post with many photos. */
  bytes: Uint8Array | Blob;
}

const MAX_UPLOAD_BYTES = 20 * 2 ** 20;

const SIGNATURES: Record<string, RegExp> = {
  'image/png': /^\x89PNG/,
  'image/jpeg': /^\xff\xd8\xff/,
  'image/gif': /^GIF8[79]a/,
  'image/webp': /^RIFF....WEBP/s,
};

/** The type of an image worth uploading, by its bytes: a name says nothing of, say, a Git LFS pointer. */
export function uploadType(bytes: Buffer): string | undefined {
  if (bytes.length > MAX_UPLOAD_BYTES) return undefined;
  const start = bytes.toString('latin1', 0, 12);
  return Object.keys(SIGNATURES).find((type) => SIGNATURES[type]!.test(start));
}

/** The same by a file's name alone, for a decision that cannot read the file. */
export const mayBeUploaded = (path = ''): boolean => /\.(png|jpe?g|gif|webp)$/i.test(path);
