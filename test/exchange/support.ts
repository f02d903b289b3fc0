import { strToU8, zipSync } from 'fflate';
import { builtInData } from '../../src/built-in.js';
import { NO_DATA, type CatalogueData } from '../../src/catalogue/data.js';
import { exportCsv, exportJson, exportXlsx, formatProblem } from '../../src/exchange/index.js';
import { ImportRefusedError, readImport } from '../../src/exchange/index.js';
import type { ImportFile, ImportOptions, Problem } from '../../src/exchange/index.js';

export const BUILT_IN = builtInData();
export const EMPTY: CatalogueData = NO_DATA;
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

export interface SheetXml {
  name: string;
  xml: string;
  state?: string;
}

const STYLES = `<s>
  <numFmts><numFmt numFmtId="164" formatCode="0.0&quot; ft/min&quot;"/><numFmt numFmtId="165" formatCode="0\\ &quot;pcs&quot;"/></numFmts>
  <fonts><font/><font><strike/></font><font><strike val="0"/></font></fonts>
  <cellXfs><xf/><xf numFmtId="17"/><xf numFmtId="10"/><xf fontId="1"/><xf numFmtId="164"/><xf numFmtId="49"/><xf numFmtId="165" fontId="2"/></cellXfs>
</s>`;

/**
 * A workbook from raw XML. Styles: 1 is a date, 2 a percentage, 3 struck out, 4 shows ft/min,
 * 5 is text, and 6 shows a word that is no unit.
 */
export function workbook(
  sheetXml: string,
  { name = 'data', extra = {}, others = [] as SheetXml[] } = {},
): ImportFile {
  const link = (type: string, target: string, id = type) =>
    `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const sheets = [...others, { name, xml: sheetXml }].map((sheet: SheetXml, index) => ({
    ...sheet,
    path: index < others.length ? `other${index}.xml` : 'sheet.xml',
  }));
  const each = (xml: (sheet: (typeof sheets)[0]) => string) => sheets.map(xml).join('');
  const parts: Record<string, string | Uint8Array> = {
    '_rels/.rels': `<Relationships>${link('officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(({ path }) => link('worksheet', path, path))}${link('styles', '/xl/styles.xml')}${link('sharedStrings', 'strings.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook>${each(({ name, path, state = 'visible' }) => `<sheet name="${name}" state="${state}" r:id="${path}"/>`)}</workbook>`,
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(
      sheets.map(({ path, xml }) => [`xl/${path}`, `<worksheet>${xml}</worksheet>`]),
    ),
    ...extra,
  };
  const entries = Object.entries(parts).map(([path, xml]) => [
    path,
    typeof xml === 'string' ? strToU8(xml) : xml,
  ]);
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
