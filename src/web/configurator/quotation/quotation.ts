import { hasPrices, type Money, type PartsList } from '../prices/money.js';

/** What a file for a quotation holds. */
export interface Quotation {
  readonly list: PartsList;
  readonly catalogueRevision: number;
  /** What must not be lost on the way to a customer: reasons, concerns and notices. */
  readonly remarks: readonly { readonly message: string }[];
}

/** Text, a count, an amount, or nothing. */
export type Cell = string | number | Money | null;

export const TOTAL = 'Total';

/** Headings, then one row for each part, the total and each note. The first cell says which it is. */
export function rowsOf({ list, catalogueRevision, remarks }: Quotation): Cell[][] {
  const currency = (money: Money | null): Cell => money?.currency ?? null;
  const note = (kind: string, text: string): Cell[] => [kind, text];
  const isPriced = hasPrices(list);
  const { total } = list;
  const sum = [TOTAL, total ? null : 'None, since a part has no price.', null, null, null];
  const headings = ['Item', 'Designation', 'Supplier', 'Quantity'];
  if (isPriced) headings.push('Unit price', 'Amount', 'Currency');
  const rows: Cell[][] = [
    headings,
    ...list.lines.map((line) => [
      line.kind === 'BELT' ? 'Belt' : 'Pulley',
      line.designation,
      line.supplier,
      line.quantity,
      line.unitPrice,
      line.total,
      currency(line.total),
    ]),
    ...(isPriced ? [[...sum, total, currency(total)]] : []),
    ...list.notIncluded.map((text) => note('Not included', text)),
    ...[...new Set(remarks.map(({ message }) => message))].map((text) => note('Note', text)),
    note('Source', `Pitchline, catalogue revision ${catalogueRevision}`),
  ];
  return rows.map((row) => headings.map((_, index) => row[index] ?? null));
}

/** Without its ending, in characters that every file system takes. */
export function fileNameOf({ list }: Quotation): string {
  const words = list.lines[0]?.designation.match(/[\p{L}\p{N}]+/gu) ?? [];
  return ['parts', ...words].join('-').slice(0, 80);
}
