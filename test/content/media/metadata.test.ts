import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutMetadata } from '../../../src/content/media/metadata.js';
import { png, pngChunk } from '../../support/articles.js';

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
const PLACE = 'Seven Mill Lane';
/** Little-endian, turned by a quarter, and with the place after its one directory. */
const EXIF = bytes('II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x06\0\0\0\0\0\0\0', PLACE);
const ONLY_TURNED = bytes('MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0');
const XMP = `<x:xmpmeta>${PLACE}</x:xmpmeta>`;

function segment(marker, ...parts) {
  const data = bytes(...parts);
  return bytes([0xff, marker, (data.length + 2) >> 8, (data.length + 2) & 0xff], data);
}
const scan = (pixels) => bytes(segment(0xda, '\x01\x01\0\0\x3f\0'), pixels);
const jpeg = (above, between = '') =>
  bytes(
    ...['\xff\xd8', above, segment(0xe2, 'ICC_PROFILE\0\x01\x01colours'), segment(0xdb, '\0', '\x01'.repeat(64))],
    ...[segment(0xc2, '\x08\0\x08\0\x08\x01\x01\x11\0'), scan('a\xff\0b\xff\xd0c'), between, scan('d'), '\xff\xd9'],
  );

function chunk(name, ...parts) {
  const data = bytes(...parts);
  return bytes(name, [data.length & 0xff, data.length >> 8, 0, 0], data, data.length % 2 ? '\0' : '');
}
const webp = (flags, ...more) =>
  chunk(
    'RIFF',
    'WEBP',
    chunk('VP8X', [flags], '\0'.repeat(9)),
    chunk('ICCP', 'colours'),
    chunk('VP8L', 'pixel'),
    ...more,
  );
const PROFILE = pngChunk('iCCP', 'colours');

const PICTURES = [
  [
    'image/jpeg',
    bytes(
      jpeg(bytes(segment(0xe1, 'Exif\0\0', EXIF), segment(0xed, PLACE), segment(0xfe, PLACE)), segment(0xe1, XMP)),
      PLACE,
    ),
    jpeg(segment(0xe1, 'Exif\0\0', ONLY_TURNED)),
  ],
  [
    'image/png',
    bytes(png('pixels', PROFILE, pngChunk('eXIf', EXIF), pngChunk('iTXt', XMP), pngChunk('prVt', PLACE)), PLACE),
    png('pixels', PROFILE, pngChunk('eXIf', ONLY_TURNED)),
  ],
  [
    'image/webp',
    bytes(webp(0x2c, chunk('EXIF', EXIF), chunk('XMP ', XMP)), PLACE),
    webp(0x28, chunk('EXIF', ONLY_TURNED)),
  ],
];

test.each(PICTURES)('%s keeps its pixels, colour profile and orientation, and nothing else', (type, located, clean) => {
  expect(Buffer.concat(withoutMetadata(located, type))).toEqual(clean);
  expect(Buffer.concat(withoutMetadata(clean, type))).toEqual(clean);
});

test.each(PICTURES)('a mangled %s is cleaned or refused', (type, located) => {
  const damage = fc.record({ at: fc.nat(located.length), lost: fc.nat(3), put: fc.uint8Array({ maxLength: 3 }) });
  const outcomes = new Set();
  const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (damages) => {
    let mangled = located;
    for (const { at, lost, put } of damages) mangled = bytes(mangled.subarray(0, at), put, mangled.subarray(at + lost));
    const pieces = withoutMetadata(mangled, type);
    outcomes.add(pieces ? 'cleaned' : 'refused');
    expect(Buffer.concat(pieces ?? []).includes(PLACE)).toBe(false);
  });
  fc.assert(property, { seed: 17, numRuns: 3000 });
  expect(outcomes).toEqual(new Set(['cleaned', 'refused']));
});
