import { grouped } from '../../catalogue/validation/text.js';
import { SHEET_LIMITS } from './limits.js';

const SPREADSHEET_ADVICE =
  'Type its figures into the spreadsheet instead: "pitchline export catalogue.xlsx" writes the template.';

const ONE_SHEET = 'Give the data sheet of one belt, not a catalogue.';

const REFUSALS = {
  EMPTY: 'The file holds no text.',
  NO_TEXT: 'The file is neither a PDF nor text in UTF-8, UTF-16 or Windows-1252.',
  SCAN: 'The PDF holds no text: it is a scan or a picture.',
  LOCKED: 'The PDF is locked with a password. Save a copy without one.',
  DAMAGED: 'The PDF is damaged or incomplete.',
  BYTES: `The file is larger than ${SHEET_LIMITS.bytes / 2 ** 20} MiB. ${ONE_SHEET}`,
  PAGES: `The PDF has more than ${SHEET_LIMITS.pages} pages. ${ONE_SHEET}`,
  CHARACTERS: `The text has more than ${grouped(SHEET_LIMITS.characters)} characters. ${ONE_SHEET}`,
  TIME: `The file could not be read within ${SHEET_LIMITS.seconds} s.`,
  MEMORY: `The file could not be read within ${SHEET_LIMITS.memoryMib} MiB of memory.`,
  SEVERAL: `The file describes several belts. ${ONE_SHEET}`,
  FOREIGN:
    'This is no data sheet of an Optibelt ALPHA LINEAR, V or FLEX belt: it has no title such as "optibelt ALPHA FLEX T10 - ST".',
  NO_TABLES: 'The file names an ALPHA belt, but has neither table of a data sheet.',
} as const;

export type Refusal = keyof typeof REFUSALS;

/** Nothing can be read from this file. The others still are. */
export class SheetRefusedError extends Error {
  constructor(refusal: Refusal) {
    super(`${REFUSALS[refusal]} ${SPREADSHEET_ADVICE}`);
  }
}
