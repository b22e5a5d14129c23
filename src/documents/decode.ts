import type { Problem } from './problem.js';

/** Windows-1252 from 0x80 to 0x9F. Some releases of Node 20 decode that code page as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** By its byte-order mark, or else by the zero byte that goes with the first character, which is ASCII. */
function utf16Order([first, second]: Buffer): 'little' | 'big' | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'little';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'big';
  return undefined;
}

const isUtf8 = (bytes: Buffer, text: string): boolean => !text.includes('\uFFFD') || Buffer.from(text).equals(bytes);

/** Text in a code page is now and then valid UTF-8 by chance, but not mostly. */
const isDamagedUtf8 = (text: string): boolean => text.split(/[\u0080-\ufefe]/).length >= text.split('\uFFFD').length;

function characters(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order) {
    const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
    return (order === 'big' ? units.swap16() : units).toString('utf16le');
  }
  const text = bytes.toString('utf8');
  if (isUtf8(bytes, text) || isDamagedUtf8(text)) return text;
  return bytes
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** The text of a file saved as UTF-8, UTF-16 or Windows-1252, with `\n` line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const text = characters(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n|\r/g, '\n');
  // DOS tools end a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

/**
 * A file does not say which code page it is in. Western text has its accents a few at a time, so a longer run is some
 * other script, which `decodeText` garbles.
 */
export function encodingProblems(file: string, bytes: Uint8Array): Problem[] {
  const buffer = Buffer.from(bytes);
  if (utf16Order(buffer) || isUtf8(buffer, buffer.toString('utf8'))) return [];
  const index = decodeText(bytes)
    .split('\n')
    .findIndex((line) => /\uFFFD|[^\t -~]{4}|(?:[\x81ƒ][@-~]){2}/.test(line));
  const message = 'this line is neither UTF-8 nor Windows-1252, so its letters beyond ASCII are misread';
  return index < 0 ? [] : [{ file, line: index + 1, message, suggestion: 'Save the file as UTF-8.' }];
}
