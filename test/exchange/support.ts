import { strToU8, zipSync } from 'fflate';
import { builtInData } from '../../src/built-in.js';
import type { CatalogueData } from '../../src/catalogue/data.js';
import { exportCsv, exportJson, exportXlsx, formatProblem } from '../../src/exchange/index.js';
import { ImportRefusedError, readImport } from '../../src/exchange/index.js';
import type { ImportFile, ImportOptions, Problem } from '../../src/exchange/index.js';

export const BUILT_IN = builtInData();
export const EMPTY: CatalogueData = { families: [], profiles: [], belts: [] };
export const AT10 = 'ALPHA-LV-AT10-HF';
export const FLEX = 'ALPHA-FLEX-T10-RF';

export function file(name: string, ...lines: string[]): ImportFile {
  return { name, bytes: Buffer.from(lines.join('\n')) };
}

export const EXPORTS = {
  json: async (data: CatalogueData) => [file('catalogue.json', exportJson(data))],
  csv: async (data: CatalogueData) => exportCsv(data).map(({ name, text }) => file(name, text)),
  xlsx: async (data: CatalogueData) => [{ name: 'catalogue.xlsx', bytes: await exportXlsx(data) }],
};
export const FORMATS = ['json', 'csv', 'xlsx'] as const;

type Options = ImportOptions & { into?: CatalogueData };

/** Imports into the built-in catalogue, unless another is given. */
export async function imported(files: ImportFile[], { into = BUILT_IN, ...options }: Options = {}) {
  const change = await readImport(files, options);
  const data = change.edit(into);
  const belt = (code: string) => data.belts.find((row) => row.code === code)!;
  return { data, belt, warnings: change.warnings.map(formatProblem) };
}

export async function problemsOf(
  files: ImportFile[],
  options?: Options,
): Promise<readonly Problem[]> {
  try {
    await imported(files, options);
  } catch (error) {
    if (error instanceof ImportRefusedError) return error.problems;
    throw error;
  }
  throw new Error('The import was not refused.');
}

export async function refusal(files: ImportFile[], options?: Options): Promise<string[]> {
  return (await problemsOf(files, options)).map(formatProblem);
}

/** A workbook of one sheet from raw XML. Styles: 1 is a date, 2 a percentage. */
export function workbook(sheetXml: string, { name = 'data', extra = {} } = {}): ImportFile {
  const links = (...pairs: string[][]) =>
    `<Relationships>${pairs.map(([type, target]) => `<Relationship Id="${type}" Type="x/${type}" Target="${target}"/>`).join('')}</Relationships>`;
  const parts = {
    '_rels/.rels': links(['officeDocument', 'xl/workbook.xml']),
    'xl/_rels/workbook.xml.rels': links(['worksheet', 'sheet.xml'], ['styles', '/xl/styles.xml']),
    'xl/workbook.xml': `<workbook><sheet name="${name}" r:id="worksheet"/></workbook>`,
    'xl/styles.xml': '<s><cellXfs><xf/><xf numFmtId="17"/><xf numFmtId="10"/></cellXfs></s>',
    'xl/sheet.xml': `<worksheet>${sheetXml}</worksheet>`,
    ...extra,
  };
  const entries = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return { name: 'book.xlsx', bytes: zipSync(Object.fromEntries(entries), { level: 1 }) };
}

/** One row of a sheet. A text that starts with "<c" is the cell's own XML. */
export function sheetRow(...cells: (string | number)[]): string {
  const xml = cells.map((cell) => {
    if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
    return cell.startsWith('<c') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  });
  return `<row>${xml.join('')}</row>`;
}
