import { posix } from 'node:path';
import { IMPORT_LIMITS, type Budget } from '../limits.js';
import { UnreadableError } from '../problems.js';
import { damaged, type Archive, type Attributes } from './archive.js';
import { unescapeText } from './escapes.js';

export type NumberKind = 'plain' | 'percent' | 'date';

/** What all sheets share. */
export interface Workbook {
  readonly sheets: readonly { readonly name: string; readonly path: string }[];
  readonly strings: readonly string[];
  /** How each cell style shows a number. */
  readonly styles: readonly NumberKind[];
  readonly countsFrom1904: boolean;
}

export async function readWorkbook(archive: Archive, budget: Budget): Promise<Workbook> {
  const main = (await readLinks(archive, '', budget)).find(({ type }) => type === 'officeDocument');
  if (!main?.path.endsWith('.xml')) {
    throw new UnreadableError(
      'This is not an .xlsx workbook. Save it as one, or unpack the zip file.',
    );
  }
  const links = await readLinks(archive, main.path, budget);
  const linksById = new Map(links.map((link) => [link.id, link]));
  const sheets: { name: string; path: string }[] = [];
  let countsFrom1904 = false;
  await archive.parse(main.path, {
    open(tag, attributes) {
      if (tag === 'workbookPr')
        countsFrom1904 ||= ['1', 'true'].includes(attributes.date1904 ?? '');
      if (tag !== 'sheet') return;
      const link = linksById.get(
        Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1],
      );
      if (!link) throw damaged('a sheet is missing');
      if (link.type === 'worksheet') sheets.push({ name: attributes.name ?? '', path: link.path });
      if (sheets.length > IMPORT_LIMITS.sheets) {
        throw new UnreadableError(`A workbook can have ${IMPORT_LIMITS.sheets} sheets.`);
      }
    },
  });
  const stringsPath = links.find(({ type }) => type === 'sharedStrings')?.path;
  const stylesPath = links.find(({ type }) => type === 'styles')?.path;
  const strings = stringsPath ? await readStrings(archive, stringsPath, budget) : [];
  const styles = stylesPath ? await readStyles(archive, stylesPath, budget) : [];
  return { sheets, strings, styles, countsFrom1904 };
}

interface Link {
  readonly id: string | undefined;
  readonly type: string;
  readonly path: string;
}

async function readLinks(archive: Archive, from: string, budget: Budget): Promise<Link[]> {
  const folder = posix.dirname(from);
  const listPath = posix.join(folder, '_rels', `${posix.basename(from)}.rels`);
  const links: Link[] = [];
  if (!archive.has(listPath)) return links;
  await archive.parse(listPath, {
    open(tag, { Id: id, Type = '', Target = '' }) {
      if (tag !== 'Relationship') return;
      budget.spend('rows', 1);
      const path = Target.startsWith('/') ? Target.slice(1) : posix.join(folder, Target);
      links.push({ id, type: posix.basename(Type), path });
    },
  });
  return links;
}

/** Gathers the text of <t> and <v> elements, without the phonetic hints of Japanese Excel. */
export class TextCollector {
  private text: string | null = null;
  private isInText = false;
  private isPhonetic = false;

  open(tag: string): void {
    if (tag === 'rPh') this.isPhonetic = true;
    this.isInText = (tag === 't' || tag === 'v') && !this.isPhonetic;
  }

  add(text: string): void {
    if (this.isInText) this.text = (this.text ?? '') + text;
  }

  close(tag: string): void {
    if (tag === 'rPh') this.isPhonetic = false;
    this.isInText = false;
  }

  take(): string {
    const text = this.text ?? '';
    this.text = null;
    return unescapeText(text).trim();
  }
}

async function readStrings(archive: Archive, path: string, budget: Budget): Promise<string[]> {
  const strings: string[] = [];
  const collector = new TextCollector();
  if (!archive.has(path)) return strings;
  await archive.parse(path, {
    open: (tag) => collector.open(tag),
    text: (text) => collector.add(text),
    close(tag) {
      collector.close(tag);
      if (tag !== 'si') return;
      budget.spend('cells', 1);
      strings.push(collector.take());
    },
  });
  return strings;
}

async function readStyles(archive: Archive, path: string, budget: Budget): Promise<NumberKind[]> {
  const custom = new Map<string | undefined, NumberKind>();
  const styles: NumberKind[] = [];
  let list = '';
  await archive.parse(path, {
    open(tag, { numFmtId, formatCode = '' }: Attributes) {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(tag)) list = tag;
      else if (list === 'numFmts' && tag === 'numFmt') custom.set(numFmtId, kindOfCode(formatCode));
      else if (list === 'cellXfs' && tag === 'xf') {
        styles.push(custom.get(numFmtId) ?? builtInKind(Number(numFmtId)));
      } else return;
      budget.spend('cells', 1);
    },
  });
  return styles;
}

function kindOfCode(formatCode: string): NumberKind {
  // Quoted text, escaped letters and [colours] are no part of the number.
  const bare = formatCode.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general/gi, '');
  if (bare.includes('%')) return 'percent';
  return /[dmyhs]/i.test(bare) ? 'date' : 'plain';
}

/** ECMA-376 Part 1, 18.8.30. */
function builtInKind(id: number): NumberKind {
  if (id === 9 || id === 10) return 'percent';
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58);
  return isDate && id !== 48 && id !== 49 ? 'date' : 'plain';
}
