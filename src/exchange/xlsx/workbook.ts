import { posix } from 'node:path';
import { IMPORT_LIMITS, type Budget } from '../limits.js';
import { UnreadableError } from '../problems.js';
import { damaged, isOn, type Archive } from './archive.js';
import { TextCollector, type RichText } from './rich-text.js';
import { readStyles, type Style } from './styles.js';

export interface SheetEntry {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

/** What all sheets share. */
export interface Workbook {
  readonly sheets: readonly SheetEntry[];
  readonly strings: readonly RichText[];
  readonly styles: readonly Style[];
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
  const sheets: SheetEntry[] = [];
  let countsFrom1904 = false;
  await archive.parse(main.path, {
    open(tag, attributes) {
      if (tag === 'workbookPr') countsFrom1904 ||= isOn(attributes.date1904);
      if (tag !== 'sheet') return;
      const link = linksById.get(
        Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1],
      );
      if (!link) throw damaged('a sheet is missing');
      const { name = '', state = 'visible' } = attributes;
      if (link.type === 'worksheet')
        sheets.push({ name, path: link.path, isHidden: state !== 'visible' });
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

async function readStrings(archive: Archive, path: string, budget: Budget): Promise<RichText[]> {
  const strings: RichText[] = [];
  const collector = new TextCollector(budget);
  if (!archive.has(path)) return strings;
  await archive.parse(path, {
    open: (tag, attributes) => collector.open(tag, attributes),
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
