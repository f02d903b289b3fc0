import { shown } from '../../catalogue/validation/text.js';
import type { Place } from '../problems.js';
import type { Source } from '../reading.js';
import { unitKey, type Unit } from '../units.js';
import { amountIn } from './amounts.js';
import { agrees, type ReadAs } from './at-odds.js';
import { unitOf } from './cells.js';
import { figureIn, saysNone } from './figure-in-cell.js';
import { columnLetters, type Cell, type GridRow } from './grid.js';
import { headingAt, placeOf, type Header } from './header.js';
import { bareBasis, mentionsIn, type Mention } from './mentions.js';
import { isUnitColumn, isUnitLabel } from './unit-columns.js';
import { holdsFigure } from './unknown-columns.js';

interface TableRead {
  readonly header: Header;
  readonly units: readonly (Unit | null)[];
  readonly rows: readonly GridRow[];
  readonly currencies: ReadonlySet<string>;
}

/** A sheet's name cannot hold a slash, so it has "N-cm" or "EUR_100m". */
const SLASH_IN_NAME =
  /(?<=(?<![a-z])(?:k?[NW]|daN|lbf?|hp|ft|g|EUR|USD|€))[ _-](?=\d* ?(?:[cm]?m|in|ft|s|min)(?![a-z]))/gi;
/** Alone and with no label, these are what a price is for. "ST" may be a cord, and "Belts" a title. */
const PLAIN_BASIS = /^(?:10{1,3} ?)?(?:m|lfm|ft|yd|pcs?|[Pp]iece|[Ee]ach|Stk|Stück)\.?$/;

/**
 * Stops an import whose skipped text names another unit, currency or price basis than its figures
 * are read in. Free text may mean something else, so it is suspicious; a cell of units is an error.
 */
export class SkippedText {
  private readonly isPriceList: boolean;
  private wholeTable: ReadAs[] | undefined;

  constructor(
    private readonly table: TableRead,
    private readonly source: Source,
  ) {
    this.isPriceList = 'currency' in table.header.table.shape.fields;
  }

  /** `reported` has the positions of the columns that are refused already. */
  checkTable(unitsRow: GridRow | null, reported: ReadonlyMap<number, unknown>): void {
    const { header, rows } = this.table;
    const { grid, columns } = header;
    const { place } = this.source;
    // A file keeps its name when its figures are converted, so that counts only where no check of size can help.
    if (grid.separator === null || this.isPriceList) {
      const name = grid.name.replace(/\.(?:csv|tsv|txt)$/i, '').replace(SLASH_IN_NAME, '/');
      this.checkText(name.replace(/[_-]/g, ' '), place);
    }
    const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), columns.length);
    for (let position = 0; position < width; position++) {
      if (!columns[position] && !reported.has(position)) this.checkColumn(position);
    }
    unitsRow?.cells.forEach((cell, position) => {
      const kind = columns[position]?.field.kind;
      if (kind === 'number' || typeof cell !== 'string') return;
      const at = this.placeAt(unitsRow, position);
      if (kind !== 'decimal') this.checkText(cell, at);
      else this.checkUnitCell(cell, at, position);
    });
    // With blocks side by side, a row that has only a code is passed over too.
    const isData = ({ cells }: GridRow): boolean =>
      header.blocks.length === 1 || cells.filter((cell) => cell !== null).length > 1;
    const read = new Set([header.row, unitsRow, ...rows.filter(isData)].map((row) => row?.number));
    const headings = header.row.cells.map(textOf).join();
    this.checkRows(
      grid.rows.filter(
        ({ number, cells }) => !read.has(number) && cells.map(textOf).join() !== headings,
      ),
    );
  }

  /** Titles and footnotes, of this table or of another `sheet`. */
  checkRows(rows: readonly GridRow[], sheet?: Place): void {
    for (const row of rows) {
      const filled = [...row.cells.entries()].filter(([, cell]) => cell !== null);
      for (const [index, [position, cell]] of filled.entries()) {
        const label = filled[index - 1]?.[1];
        const text = isUnitLabel(label) ? `${label} ${textOf(cell)}` : cell;
        if (typeof text !== 'string') continue;
        const column = columnLetters(position);
        if (sheet) this.checkText(text, { ...sheet, row: row.number, column });
        else
          this.checkText(
            text,
            this.placeAt(row, position),
            undefined,
            filled.length > 1 ? position : null,
          );
      }
    }
  }

  /** One problem speaks for the column. */
  private checkColumn(position: number): void {
    const { header, rows } = this.table;
    const filled = rows.filter(({ cells }) => (cells[position] ?? null) !== null);
    const holdsUnits = isUnitColumn(header, position);
    if (!holdsUnits) {
      // Such a column is suspicious already, and its heading speaks of its own figures.
      if (filled.some(({ cells }) => holdsFigure(cells[position] ?? null))) return;
      const heading = header.row.cells[position] ?? null;
      if (this.checkText(textOf(heading), this.placeAt(header.row, position))) return;
    }
    filled.some((row) => {
      const [text, at] = [textOf(row.cells[position] ?? null), this.placeAt(row, position)];
      return holdsUnits
        ? this.checkUnitCell(text, at, position - 1, row)
        : this.checkText(text, at, row);
    });
  }

  /** True if it was reported. */
  private checkText(
    text: string,
    place: Place,
    row?: GridRow,
    over: number | null = null,
  ): boolean {
    const basis = this.isPriceList && PLAIN_BASIS.test(text) ? bareBasis(text) : undefined;
    const mentions = basis ? [basis] : mentionsIn(text);
    if (mentions.length === 0) return false;
    const clash = this.clash(mentions, this.figuresFor(mentions, row), over);
    if (!clash) return false;
    const message = `This text is skipped, but ${clash}. ${this.advice()} If it means something else, reword or delete it.`;
    this.source.reading.problems.add('SUSPICIOUS', place, message);
    return true;
  }

  /** It must be understood, and fit a figure. True if it was reported. */
  private checkUnitCell(text: string, place: Place, beside: number, row?: GridRow): boolean {
    const bare = text.replace(/[()[\]]/g, '').trim();
    if (bare === '' || bare === '1' || saysNone(bare) || this.readAs().length === 0) return false;
    const basis = bareBasis(bare);
    const whole: Mention = { kind: 'unit', words: bare, key: unitKey(bare) };
    const mentions = this.isPriceList && basis ? [basis] : [...mentionsIn(bare), whole];
    // With no row, the cell is in the row of units, and speaks only of its own column.
    const figures = row
      ? this.figuresFor(mentions, row)
      : this.readAs().filter(({ position }) => position === beside);
    const clash = this.clash(mentions, figures, beside);
    const isUnderstood =
      figures.length === 0 ||
      basis?.isOnePiece === true ||
      mentions.some(
        (each) => this.isPriceList && each.kind === 'basis' && each.about !== 'rating',
      ) ||
      mentions.some((each) => figures.some((read) => agrees(each, read, this.table.currencies)));
    if (!clash && isUnderstood) return false;
    const cause = clash ?? `${shown(text)} is not one that its figures are read in`;
    const message = `This cell gives a unit, but ${cause}. ${this.advice()} Then delete this unit.`;
    this.source.reading.problems.add('ERROR', place, message);
    return true;
  }

  /** A mention must agree with one of the columns that it may be meant for; with the one `beside` it, if that is among them. */
  private clash(
    mentions: readonly Mention[],
    figures: readonly ReadAs[],
    beside: number | null,
  ): string | null {
    const { header, currencies } = this.table;
    for (const mention of mentions) {
      const fits = (read: ReadAs): boolean | null => agrees(mention, read, currencies);
      const meant = figures.filter((read) => fits(read) !== null);
      const near = meant.filter(({ position, unit }) => unit && position === beside);
      const candidates = near.length > 0 ? near : meant;
      const others = candidates.filter((read) => !fits(read));
      const [other] = others;
      const isMet = ({ position }: ReadAs): boolean =>
        others.every((read) => read.position !== position);
      if (!other || candidates.some(isMet)) continue;
      const heading = headingAt(header, other.position) ?? other.column.heading;
      return `it says ${shown(mention.words)}, while ${shown(heading)} is read ${this.wordsFor(other)}`;
    }
    return null;
  }

  private wordsFor({ column, unit }: ReadAs): string {
    if (unit) return `in ${unit.name}`;
    const [currency = 'the stored currency'] = this.table.currencies;
    return `in ${currency} per ${column.name === 'perMetre' ? 'metre' : 'piece'}`;
  }

  private advice(): string {
    return this.isPriceList
      ? "Give each price for one metre or one piece, with its currency, and any other unit in its column's heading."
      : 'Put the unit that the figures have in their heading, as in Width (in).';
  }

  /** Those of the row, unless it has none that can be meant. */
  private figuresFor(mentions: readonly Mention[], row?: GridRow): ReadAs[] {
    const own = row ? this.figuresOf([row]) : [];
    const isMeant = (read: ReadAs): boolean =>
      mentions.some((mention) => agrees(mention, read, this.table.currencies) !== null);
    return own.some(isMeant) ? own : this.readAs();
  }

  private readAs(): ReadAs[] {
    return (this.wholeTable ??= this.figuresOf(this.table.rows));
  }

  /** Each column that has figures, once for each unit. */
  private figuresOf(rows: readonly GridRow[]): ReadAs[] {
    const { header, units } = this.table;
    return header.columns.flatMap((column, position): ReadAs[] => {
      const field = column?.field;
      if (column && field?.kind === 'decimal') {
        return rows.some(({ cells }) => amountIn(cells[position]))
          ? [{ position, column, unit: null }]
          : [];
      }
      if (!column || field?.kind !== 'number') return [];
      const found = new Map<string, Unit>();
      for (const { cells } of rows) {
        const figure = figureIn(cells[position]);
        const unit = figure && unitOf(figure, field, units[position] ?? null);
        if (unit) found.set(unit.name, unit);
      }
      return [...found.values()].map((unit) => ({ position, column, unit }));
    });
  }

  private placeAt({ number }: GridRow, position: number): Place {
    return { ...this.source.place, ...placeOf(this.table.header, number, position) };
  }
}

function textOf(cell: Cell): string {
  if (cell === null || typeof cell !== 'object') return String(cell ?? '');
  return cell.kind === 'measure' ? `${cell.value} ${cell.unit}` : '';
}
