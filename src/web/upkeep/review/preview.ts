import { Failure, request } from '../../configurator/api/request.js';
import {
  ReadDataSheetsDocument,
  type PlacedProblemFragment as Problem,
  type ReadSheetFragment as Sheet,
  type WrittenFragment,
} from '../../generated/operations.js';
import { write, type Change, type WriteOptions } from '../change.js';
import { counted } from '../words.js';

/** The import file that is made of all data sheets. */
const FROM_SHEETS = 'Read from the data sheets';

export interface Preview {
  /** Ready to be written: its data sheets have become a file. */
  readonly change: Change;
  readonly sheets: readonly Sheet[];
  readonly problems: readonly Problem[];
  /** Null where an error stops the change. */
  readonly written: WrittenFragment | null;
}

export async function previewOf(
  given: Change,
  signal: AbortSignal,
  onStep: (step: string) => void,
): Promise<Preview> {
  let change = given;
  let sheets: readonly Sheet[] = [];
  if (given.kind === 'files' && given.sheets.length > 0) {
    onStep(`Step 1 of 2: reading ${counted(given.sheets.length, 'data sheet')}`);
    const read = await request(ReadDataSheetsDocument, { files: [...given.sheets] }, signal);
    const { file } = read.readDataSheets;
    sheets = read.readDataSheets.sheets;
    const problems = sheets.flatMap((sheet) => sheet.problems);
    if (file === null || problems.some(({ severity }) => severity === 'ERROR')) {
      return { change, sheets, problems, written: null };
    }
    change = { ...given, sheets: [], files: [{ name: FROM_SHEETS, text: file }, ...given.files] };
    onStep('Step 2 of 2: comparing with the catalogue');
  }
  try {
    // Forced, so that what is suspicious is shown together with its effect.
    const withBelt = change.kind === 'files' || change.kind === 'range';
    const belt = sheets[0]?.code ?? null;
    const options = { dryRun: true, force: true, expectedRevision: null, withBelt, belt };
    const written = await write(change, options, signal);
    return { change, sheets, problems: together(sheets, written.warnings), written };
  } catch (error) {
    const problems =
      error instanceof Failure && (error.extensions.problems as Problem[] | undefined);
    if (!problems) throw error;
    return { change, sheets, problems: together(sheets, problems), written: null };
  }
}

/** Repeats the dry run, and fails rather than mix two revisions. */
export function moreOfPreview(
  change: Change,
  { revision }: WrittenFragment,
  more: Partial<WriteOptions>,
  signal: AbortSignal,
): Promise<WrittenFragment> {
  const options = { ...more, dryRun: true, force: true, expectedRevision: revision.number };
  return write(change, options, signal);
}

/** The sheets' problems and the import's. The reader makes the import's checks too. */
function together(sheets: readonly Sheet[], ofImport: readonly Problem[]): Problem[] {
  const ofSheets = sheets.flatMap((sheet) => sheet.problems);
  const isKnown = ({ file, severity, message }: Problem): boolean =>
    ofSheets.some(
      (each) => each.file === file && each.severity === severity && each.message.includes(message),
    );
  const placed = ofImport.map((problem) => onItsSheet(problem, sheets));
  return [...ofSheets, ...placed.filter((problem) => !isKnown(problem))];
}

/** The file has one belt for each sheet, in their order. */
function onItsSheet(problem: Problem, sheets: readonly Sheet[]): Problem {
  const [, index, rest = ''] = /^belts\[(\d+)\](.*)/.exec(problem.path ?? '') ?? [];
  const sheet = problem.file === FROM_SHEETS && sheets[Number(index)];
  if (!sheet) return problem;
  const figure = sheet.figures.find(({ path }) => path.startsWith(`belts[0]${rest}`));
  return { ...problem, file: sheet.name, row: figure?.line ?? null, path: null };
}
