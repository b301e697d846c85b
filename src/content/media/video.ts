import { fstatSync, readSync, writeSync } from 'node:fs';

// A phone's video says where it was taken. An MP4 file is a tree of boxes, and its frames are found by their offsets.
// So nothing is cut out: each box that is not needed to play it is overwritten with padding of the same size.

/** The boxes that are kept, by the box that holds them. One that has an entry here is cleaned in its turn. */
const KEPT: Partial<Record<string, RegExp>> = {
  file: /^(ftyp|styp|moov|mdat|moof|mfra|sidx)$/,
  moov: /^(mvhd|trak|mvex|iods)$/,
  trak: /^(tkhd|edts|tref|tapt|mdia)$/,
  mdia: /^(mdhd|hdlr|elng|minf)$/,
};
/** Pictures, sound and time codes. Any other track may be a GPS log, whose data lies among the frames. */
const HARMLESS_TRACK = /^(vide|soun|tmcd)$/;
const ZEROS = Buffer.alloc(2 ** 16);

/** Removes the metadata from an open file, in place. It gives false if the file is no MP4, or may still hold a location. */
export function removeVideoMetadata(descriptor: number): boolean {
  function clean(parent: string, start: number, end: number): boolean {
    for (let at = start, size: number; at < end; at += size) {
      const head = Buffer.alloc(20);
      readSync(descriptor, head, 0, head.length, at);
      const name = head.toString('latin1', 4, 8);
      const headSize = head.readUInt32BE(0) === 1 ? 16 : 8;
      size = headSize === 16 ? Number(head.readBigUInt64BE(8)) : head.readUInt32BE(0) || end - at;
      if (size < headSize || at + size > end || (at === 0 && name !== 'ftyp')) return false;
      if (!KEPT[parent]!.test(name)) pad(at, headSize, size);
      else if (name === 'hdlr' && !HARMLESS_TRACK.test(head.toString('latin1', 16, 20))) return false;
      else if (KEPT[name] && !clean(name, at + headSize, at + size)) return false;
    }
    return end > 0;
  }
  function pad(at: number, headSize: number, size: number): void {
    writeSync(descriptor, 'free', at + 4);
    for (let done = headSize; done < size; done += ZEROS.length)
      writeSync(descriptor, ZEROS, 0, Math.min(ZEROS.length, size - done), at + done);
  }
  return clean('file', 0, fstatSync(descriptor).size);
}
