// What the commands show of a difference: a bounded part, or one record in full.
import type { Change } from '../catalogue/changes.js';
import type { DifferencePages, RecordDelta, StrongerBelt } from '../catalogue/history.js';
import { isCurrency, paddedAmount } from '../catalogue/prices/money.js';
import { MAX_PAGE_SIZE } from '../engineering/input/page.js';
import { figuresOf, type FigureChange } from '../history/figure-changes.js';

export const RECORDS_SHOWN = MAX_PAGE_SIZE;
export const FIGURES_SHOWN = 20;

export interface ShownRecord extends Omit<RecordDelta, 'delta'> {
  readonly figures: readonly Omit<FigureChange, 'label'>[];
}

export interface ShownDifference {
  readonly recordCount: number;
  readonly strongerBeltCount: number;
  readonly records: readonly ShownRecord[];
  readonly strongerBelts: readonly StrongerBelt[];
}

/** With `show`, every figure of the records of that code. */
export async function readShown(pages: DifferencePages, show?: string): Promise<ShownDifference> {
  const records = await pages.records([0, RECORDS_SHOWN], show);
  const most = show === undefined ? FIGURES_SHOWN : Infinity;
  return {
    recordCount: pages.recordCount,
    strongerBeltCount: pages.strongerBeltCount,
    records: records.map((record) => ({ ...record, figures: figuresOf(record, [0, most]) })),
    strongerBelts: await pages.strongerBelts([0, RECORDS_SHOWN]),
  };
}

export function recordLine({
  kind,
  entity,
  code,
}: Pick<Change, 'kind' | 'entity' | 'code'>): string {
  return `${kind.toLowerCase()} ${entity.toLowerCase().replace('_', ' ')} ${code}`;
}

/** The figures of an added or removed record are shown only when it is asked for by its code. */
export function figureLines(record: ShownRecord, show?: string): string[] {
  if (record.kind !== 'CHANGED' && show === undefined) return [];
  const currencies = new Map(
    record.figures.filter(({ field }) => field === 'currency').map((each) => [each.place, each]),
  );
  const lines = record.figures.map(({ place, field, unit, old, new: fresh }) => {
    // An amount comes with no unit where its row's currency changes too.
    const currency = field === 'currency' ? undefined : currencies.get(place);
    const [from, to] = [unit ?? currency?.old ?? null, unit ?? currency?.new ?? null];
    return `  ${place === null ? '' : `${place}: `}${field} ${withUnit(old, from)} → ${withUnit(fresh, to)}`;
  });
  const more = record.figureCount - lines.length;
  return more > 0 ? [...lines, `  … and ${more} more; --show with the code lists all.`] : lines;
}

function withUnit(value: string | null, unit: string | null): string {
  if (value === null || unit === null) return value ?? 'none';
  return `${isCurrency(unit) ? paddedAmount(value, unit) : value} ${unit}`;
}

export function strongerLines({ strongerBelts, strongerBeltCount }: ShownDifference): string[] {
  const more = strongerBeltCount - strongerBelts.length;
  return [
    ...strongerBelts.flatMap(({ code, reasons }) => [
      `stronger belt ${code}`,
      ...reasons.map((reason) => `  ${reason}`),
    ]),
    ...(more > 0 ? [`… and ${more} more belts are stronger.`] : []),
  ];
}

export function unmatchedLines({ records }: ShownDifference, show?: string): string[] {
  return show !== undefined && records.length === 0 ? [`Nothing of the code ${show} differs.`] : [];
}
