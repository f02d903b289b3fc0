// Amounts travel as text in both directions, so that they stay decimal.
import { canonicalBeltPrices, canonicalPulleyPrices } from '../catalogue/canonical.js';
import type { Catalogue } from '../catalogue/catalogue.js';
import { byCode, type BeltPricesData, type CatalogueData } from '../catalogue/data.js';
import type { PulleyPricesData } from '../catalogue/data.js';
import type { Row, Shape } from '../catalogue/validation/fields.js';
import { ARTICLE_PRICE, BELT_PRICE, SURCHARGE } from '../catalogue/validation/shapes.js';
import type { PriceSection } from '../catalogue/validation/shapes.js';
import { batches } from './batches.js';
import { columnOf, insertRows } from './bulk-rows.js';
import { Prisma } from './generated/client.js';
import type { Transaction } from './transactions.js';

const LISTS_A_BATCH = 50;

export async function insertBeltPrices(
  tx: Transaction,
  records: readonly BeltPricesData[],
  revisionNumber: number,
): Promise<void> {
  for await (const lists of batches(records, LISTS_A_BATCH)) {
    const prices = lists.flatMap(({ code, prices }) =>
      prices.map((row, position) => ({ code, position, ...row })),
    );
    const surcharges = lists.flatMap(({ code, surcharges }) =>
      surcharges.map((row) => ({ code, ...row })),
    );
    const heads = lists.map(({ code }) => ({ code, revisionNumber }));
    await insertRows(tx, 'belt_price_list', heads);
    await insertRows(tx, 'belt_price', prices);
    await insertRows(tx, 'fabric_surcharge', surcharges);
  }
}

export async function insertPulleyPrices(
  tx: Transaction,
  records: readonly PulleyPricesData[],
  revisionNumber: number,
): Promise<void> {
  for await (const lists of batches(records, LISTS_A_BATCH)) {
    const prices = lists.flatMap(({ code, articlePrices }) =>
      articlePrices.map((row) => ({ code, ...row })),
    );
    const heads = lists.map(({ code }) => ({ code, revisionNumber }));
    await insertRows(tx, 'pulley_price_list', heads);
    await insertRows(tx, 'pulley_price', prices);
  }
}

/** SQL for the rows of the wanted list as JSON. */
function rowsIn(table: string, { fields }: Shape): string {
  const columns = Object.entries(fields).map(
    ([name, { kind }]) => `${columnOf(name)}${kind === 'decimal' ? '::text' : ''} AS "${name}"`,
  );
  return `(SELECT json_agg(item)
    FROM (SELECT ${columns.join(', ')} FROM ${table} WHERE code = wanted.code) AS item)`;
}

const OF_BELT = `'prices', ${rowsIn('belt_price', BELT_PRICE)},
  'surcharges', ${rowsIn('fabric_surcharge', SURCHARGE)}`;
const OF_PROFILE = `'articlePrices', ${rowsIn('pulley_price', ARTICLE_PRICE)}`;

/** Reads the lists that have changed since `known`; all if it is null. */
export async function readPrices(
  tx: Transaction,
  known: Catalogue | null,
): Promise<Pick<CatalogueData, PriceSection>> {
  const read = async <T extends { readonly code: string }>(
    heads: readonly { code: string; revisionNumber: number }[],
    held: readonly T[] | undefined,
    members: string,
    canonical: (row: Row) => T,
  ): Promise<T[]> => {
    const heldByCode = new Map(held?.map((record) => [record.code, record]));
    const records: T[] = [];
    const toRead: string[] = [];
    for (const { code, revisionNumber } of heads) {
      const record = heldByCode.get(code);
      if (record && known && revisionNumber <= known.revision.number) records.push(record);
      else toRead.push(code);
    }
    for await (const codes of batches(toRead, LISTS_A_BATCH)) {
      const rows = await tx.$queryRaw<{ json: string }[]>`
        SELECT json_build_object('code', code, ${Prisma.raw(members)})::text AS json
        FROM json_array_elements_text(${JSON.stringify(codes)}::text::json) AS wanted (code)`;
      records.push(...rows.map(({ json }) => canonical(JSON.parse(json) as Row)));
    }
    return records.sort(byCode);
  };
  const [belts, profiles] = [
    await tx.beltPriceList.findMany(),
    await tx.pulleyPriceList.findMany(),
  ];
  return {
    beltPrices: await read(belts, known?.data.beltPrices, OF_BELT, canonicalBeltPrices),
    pulleyPrices: await read(profiles, known?.data.pulleyPrices, OF_PROFILE, canonicalPulleyPrices),
  };
}
