import { isUtf8 } from 'node:buffer';
import { shown } from '../catalogue/validation/text.js';
import { UnreadableError } from './problems.js';
import type { Source } from './reading.js';

const SAVE_AS_UTF8 = 'Save the file as UTF-8 (in Excel, "CSV UTF-8").';
// What UTF-8's accented letters and punctuation look like when read as Windows-1252.
const UTF8_REMAINS = /ï»¿|[ÂÃ][^\0-\x7f\xc0-\xff]|â[€‚„]/;
// Western text has few accents in a row, and none of these signs; other code pages are full of them.
const OTHER_CODE_PAGE = /[\ufffdƒˆ˜‡]|(?![äöüßÄÖÜé€„“”–°±\xa0]{4})[^\0-\x7f]{4}/;

/** Decodes UTF-8, UTF-16 and Windows-1252, and refuses what is none of them. */
export async function decodeText(bytes: Uint8Array, source: Source): Promise<string> {
  const utf16 = utf16Order(bytes);
  if (!utf16 && isUtf8(bytes)) return new TextDecoder().decode(bytes);

  // Some versions of Node's own decoder take Windows-1252 for Latin-1 and lose €, – and quotes.
  const { default: iconv } = await import('iconv-lite');
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (utf16) return iconv.decode(buffer, utf16);
  if (bytes.includes(0)) throw new UnreadableError('This is not a JSON, CSV or XLSX file.');

  const text = iconv.decode(buffer, 'windows-1252');
  if (UTF8_REMAINS.test(text)) {
    const { row } = sampleAt(new TextDecoder().decode(bytes), /\ufffd/);
    const message = `The file mixes UTF-8 with another encoding. ${SAVE_AS_UTF8}`;
    throw new UnreadableError(message, { row });
  }
  if (OTHER_CODE_PAGE.test(text)) {
    const { row, sample } = sampleAt(text, OTHER_CODE_PAGE);
    const message = `The encoding is not UTF-8, UTF-16 or Windows-1252, where it would read ${sample}. ${SAVE_AS_UTF8}`;
    throw new UnreadableError(message, { row });
  }
  const { row, sample } = sampleAt(text, /[\x80-\uffff]/);
  const message = `The encoding was taken to be Windows-1252, which gives ${sample}. If that is wrong: ${SAVE_AS_UTF8}`;
  source.reading.problems.add('NOTE', { ...source.place, row }, message);
  return text;
}

/** By the byte-order mark, or else by the zero bytes of the first two letters. */
export function utf16Order([a, b, c, d]: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return null;
}

function sampleAt(text: string, pattern: RegExp): { row: number; sample: string } {
  const index = Math.max(0, text.search(pattern));
  const breaks = /[\r\n,;\t"]/;
  const before = text.slice(Math.max(0, index - 20), index).split(breaks);
  const after = text.slice(index, index + 20).split(breaks);
  return { row: lineAt(text, index), sample: shown(`${before.at(-1) ?? ''}${after[0] ?? ''}`) };
}

/** The number of the line that holds this position, with any kind of line end. */
export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let index = 0; index < position; index++) {
    if (text[index] === '\n' || (text[index] === '\r' && text[index + 1] !== '\n')) line++;
  }
  return line;
}
