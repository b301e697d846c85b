import { crc32 } from 'node:zlib';

// A photo's file says where and when it was taken, and by whom. Only the parts that are known to be needed to show it
// are kept, byte for byte: the pixels, the colour profile and the orientation. Whatever follows the picture's end goes
// too, since phones put a video or a second picture there.

const ORIENTATION_TAG = 0x112;
const EXIF_HEADER = 'Exif\0\0';
/** A damaged length can hide metadata inside a part that is kept. */
const SIGNS_OF_METADATA = ['Exif\0\0II*\0', 'Exif\0\0MM\0*', '<x:xmpmeta', 'GPSLatitude'];
/** The orientation that we write has the first of those signs too. */
const LONGEST_OWN_PIECE = 38;

/** The picture without its metadata, in pieces. Undefined if it is too damaged to tell what is what. */
export function withoutMetadata(bytes: Buffer, type: string): Buffer[] | undefined {
  const clean = { 'image/jpeg': cleanJpeg, 'image/png': cleanPng, 'image/webp': cleanWebp }[type];
  if (!clean) return [bytes];
  try {
    const pieces = clean(bytes);
    const long = pieces.filter(({ length }) => length > LONGEST_OWN_PIECE);
    return long.some((piece) => SIGNS_OF_METADATA.some((sign) => piece.includes(sign))) ? undefined : pieces;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** A `Buffer` throws a RangeError when a number is read past its end, so all damage is reported in that way. */
function check(isSound: boolean): void {
  if (!isSound) throw new RangeError('The picture is damaged.');
}

const made = (text: string): Buffer => Buffer.from(text, 'latin1');

/** Exif data that has nothing but the orientation of the given data. Empty if the picture is upright. */
function onlyOrientation(exif: Buffer): string {
  const tiff = exif.subarray(exif.toString('latin1', 0, 6) === EXIF_HEADER ? 6 : 0);
  const read = (at: number, size: number): number =>
    at + size > tiff.length ? 0 : tiff[0] === 0x49 ? tiff.readUIntLE(at, size) : tiff.readUIntBE(at, size);
  const entries = Array.from({ length: read(read(4, 4), 2) }, (_, index) => read(4, 4) + 2 + 12 * index);
  const entry = entries.find((at) => read(at, 2) === ORIENTATION_TAG);
  const orientation = entry === undefined ? 1 : read(entry + 8, read(entry + 2, 2) === 4 ? 4 : 2);
  if (orientation < 2 || orientation > 8) return '';
  return `MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0${String.fromCharCode(orientation)}\0\0\0\0\0\0`;
}

const JPEG = { end: 0xd9, scan: 0xda, jfif: 0xe0, exif: 0xe1, profile: 0xe2, adobe: 0xee };

/** For each kind of segment that codes the picture, whether it has the length that its own fields call for. */
const JPEG_LENGTHS: [markers: number[], isRight: (data: Buffer) => boolean][] = [
  [[0xc0, 0xc1, 0xc2, 0xc3, 0xc9, 0xca, 0xcb], (data) => data.length === 6 + 3 * data.readUInt8(5)],
  [[0xc4], (data) => isRowOfTables(data, (at) => data.subarray(at + 1, at + 17).reduce((sum, n) => sum + n, 17))],
  [[0xdb], (data) => isRowOfTables(data, (at) => (data[at]! < 16 ? 65 : 129))],
  [[0xcc], (data) => data.length <= 16],
  [[0xdc, 0xdd], (data) => data.length === 2],
  [[JPEG.scan], (data) => data.length === 4 + 2 * data.readUInt8(0)],
];

function isRowOfTables(data: Buffer, lengthAt: (at: number) => number): boolean {
  let at = 0;
  while (at < data.length) at += lengthAt(at);
  return at === data.length;
}

function cleanJpeg(bytes: Buffer): Buffer[] {
  const pieces = [bytes.subarray(0, 2)];
  for (let at = 2; ;) {
    check(bytes[at] === 0xff);
    while (bytes[at + 1] === 0xff) at++;
    const marker = bytes.readUInt8(at + 1);
    if (marker === JPEG.end) return [...pieces, bytes.subarray(at, at + 2)];
    let end = at + 2 + bytes.readUInt16BE(at + 2);
    const data = bytes.subarray(at + 4, end);
    const name = data.toString('latin1', 0, 12);
    const codesPicture = JPEG_LENGTHS.find(([markers]) => markers.includes(marker))?.[1];
    check(end >= at + 4 && (codesPicture ? codesPicture(data) : marker >= JPEG.jfif));
    if (marker === JPEG.scan) end = endOfScan(bytes, end);

    const isColour = marker === JPEG.profile ? name === 'ICC_PROFILE\0' : marker === JPEG.adobe && data.length === 12;
    // A longer JFIF segment holds a thumbnail, which may show what was cropped from the picture.
    const isJfif = marker === JPEG.jfif && name.startsWith('JFIF') && data.length === 14;
    const exif = marker === JPEG.exif && name.startsWith(EXIF_HEADER) && onlyOrientation(data);
    if (codesPicture || isColour || isJfif) pieces.push(bytes.subarray(at, end));
    else if (exif) pieces.push(made(`\xff\xe1\0\x22${EXIF_HEADER}${exif}`));
    at = end;
  }
}

/** The pixels run up to the next marker. Among them, 0xff is followed by a zero or by a restart marker. */
function endOfScan(bytes: Buffer, start: number): number {
  for (let at = bytes.indexOf(0xff, start); ; at = bytes.indexOf(0xff, at + 2)) {
    check(at >= 0);
    const next = bytes.readUInt8(at + 1);
    if (next !== 0 && (next < 0xd0 || next > 0xd7)) return at;
  }
}

/** The pixels, then transparency and colour, then animation. */
const PNG_CHUNKS = /^(IHDR|PLTE|IDAT|IEND|tRNS|gAMA|cHRM|sRGB|iCCP|cICP|mDCV|cLLI|sBIT|bKGD|pHYs|acTL|fcTL|fdAT)$/;

function cleanPng(bytes: Buffer): Buffer[] {
  const pieces = [bytes.subarray(0, 8)];
  for (let at = 8, name = ''; name !== 'IEND';) {
    const end = at + 12 + bytes.readUInt32BE(at);
    name = bytes.toString('latin1', at + 4, at + 8);
    const exif = name === 'eXIf' && onlyOrientation(bytes.subarray(at + 8, end - 4));
    if (PNG_CHUNKS.test(name)) {
      check(bytes.readUInt32BE(end - 4) === crc32(bytes.subarray(at + 4, end - 4)));
      pieces.push(bytes.subarray(at, end));
    } else if (exif) {
      const chunk = made(`\0\0\0\x1aeXIf${exif}\0\0\0\0`);
      chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
      pieces.push(chunk);
    }
    at = end;
  }
  return pieces;
}

const WEBP_CHUNKS = /^(VP8[ L]|ALPH|ANIM|ANMF|ICCP)$/;
const WEBP_FLAGS = { exif: 8, xmp: 4 };

function cleanWebp(bytes: Buffer): Buffer[] {
  const length = 8 + bytes.readUInt32LE(4);
  const pieces: Buffer[] = [];
  let features: Buffer | undefined;
  for (let at = 12; at < length;) {
    const [name, size] = [bytes.toString('latin1', at, at + 4), bytes.readUInt32LE(at + 4)];
    check(at + 8 + size <= Math.min(length, bytes.length) && (name !== 'VP8X' || size === 10));
    const chunk = bytes.subarray(at, at + 8 + size + (size % 2));
    const exif = name === 'EXIF' && onlyOrientation(chunk.subarray(8));
    if (WEBP_CHUNKS.test(name)) pieces.push(chunk);
    if (name === 'VP8X') {
      features = made(chunk.toString('latin1'));
      features[8]! &= ~(WEBP_FLAGS.exif | WEBP_FLAGS.xmp);
      pieces.push(features);
    }
    if (exif && features) {
      features[8]! |= WEBP_FLAGS.exif;
      pieces.push(made(`EXIF\x1a\0\0\0${exif}`));
    }
    at += chunk.length;
  }
  check(pieces.some((piece) => piece !== features));
  const header = made('RIFF\0\0\0\0WEBP');
  header.writeUInt32LE(
    pieces.reduce((sum, piece) => sum + piece.length, 4),
    4,
  );
  return [header, ...pieces];
}
