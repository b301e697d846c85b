import { isUtf8 } from 'node:buffer';
import { FileProblem } from '../../base/errors.js';

const MAX_MEBIBYTES = 4;
const RESAVE = 'Open it in your editor and save it again as UTF-8';
/** Signs that bytes which are not UTF-8 are not Windows-1252 either. */
const NOT_WESTERN = [
  // Bytes that Windows-1252 does not use.
  /[\x81\x8d\x8f\x90\x9d]/,
  // Western text has its accented letters singly. Other scripts come in runs.
  /[\xa1-\xff]{4}|(?:[\x82\x83\x88-\x8c][^ ]){3}/,
  // UTF-8 with a damaged byte somewhere.
  /[\xc2\xc3][\xa1-\xbf]|\xe2\x80|\xf0\x9f|^\xef\xbb\xbf|(?:[\xc4-\xef][\x80-\xbf]{1,2}){2}/,
  // Central European letters, which would be ³, ¹ or ¿ inside a word.
  /[a-z][\xb3\xb9\xbe\xbf][a-z]/,
];

/** The text of an article or a configuration file, with `\n` line ends and no byte-order mark. */
export function decodeText(path: string, bytes: Buffer): string {
  if (bytes.length > MAX_MEBIBYTES * 2 ** 20) {
    const cause = `the file is larger than the limit of ${MAX_MEBIBYTES} MiB`;
    throw new FileProblem(path, cause, 'Move embedded images or data into files of their own');
  }
  const text = decode(path, bytes);
  if (text.includes('\0')) throw new FileProblem(path, 'it is not text in an encoding that Bullhorn can read', RESAVE);
  return text.replace(/^\uFEFF+/, '').replace(/\r\r?\n|\r/g, '\n');
}

function decode(path: string, bytes: Buffer): string {
  // UTF-16 without a byte-order mark still shows: the ASCII that opens a file has a zero beside each byte.
  const start = bytes.toString('latin1', 0, 4);
  if (/^(\xff\xfe|([\s!-~]\0){2})/.test(start)) return new TextDecoder('utf-16le').decode(bytes);
  if (/^(\xfe\xff|(\0[\s!-~]){2})/.test(start)) return new TextDecoder('utf-16be').decode(bytes);
  if (isUtf8(bytes)) return bytes.toString('utf8');

  const latin1 = bytes.toString('latin1');
  const foreign = NOT_WESTERN.map((sign) => sign.exec(latin1)).find(Boolean);
  if (foreign) {
    const line = lineAt(latin1, foreign.index);
    throw new FileProblem(path, 'its encoding is neither UTF-8 nor Windows-1252', RESAVE, line);
  }
  // Without `stream`, some versions of Node read this encoding as Latin-1 and lose the curly quotes.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

export const lineAt = (text: string, index: number): number => text.slice(0, index).split('\n').length;
