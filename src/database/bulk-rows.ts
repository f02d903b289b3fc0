// A thousand belts have some 70,000 rows. Prisma's createMany and include handle each value on its
// own, at many times the cost in time and memory, so these rows travel as JSON. That also keeps
// figures exact: Prisma's query compiler can alter the last digit of a double that it writes.
import type { BeltData } from '../catalogue/data.js';
import { Prisma } from './generated/client.js';
import type { Transaction } from './transactions.js';

interface Rows {
  family: Prisma.FamilyCreateManyInput;
  profile: Prisma.ProfileCreateManyInput;
  stock_pulley: Prisma.StockPulleyCreateManyInput;
  pulley_article: Prisma.PulleyArticleCreateManyInput;
  belt: Prisma.BeltCreateManyInput;
  belt_variant: Prisma.BeltVariantCreateManyInput;
  belt_fabric: Prisma.BeltFabricCreateManyInput;
  belt_width: Prisma.BeltWidthCreateManyInput;
  variant_limit: Prisma.VariantLimitCreateManyInput;
  speed_rating: Prisma.SpeedRatingCreateManyInput;
  belt_price_list: Prisma.BeltPriceListCreateManyInput;
  belt_price: Prisma.BeltPriceCreateManyInput;
  fabric_surcharge: Prisma.FabricSurchargeCreateManyInput;
  pulley_price_list: Prisma.PulleyPriceListCreateManyInput;
  pulley_price: Prisma.PulleyPriceCreateManyInput;
  revision_record: Prisma.RevisionRecordCreateManyInput;
  revision_stronger_belt: Prisma.RevisionStrongerBeltCreateManyInput;
}

type BeltLists = Pick<BeltData, 'variants' | 'fabrics' | 'widths' | 'speedRatings'>;

/** Every column is its field's name in snake case. */
export function columnOf(field: string): string {
  return field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

/** Inserts rows that all have the same fields. With `replace`, they overwrite those of their code. */
export async function insertRows<Table extends keyof Rows>(
  tx: Transaction,
  table: Table,
  rows: readonly Rows[Table][],
  { replace = false } = {},
): Promise<void> {
  const fields = Object.keys(rows[0] ?? {}) as (keyof Rows[Table] & string)[];
  if (fields.length === 0) return;
  const columns = fields.map((field) => [field, columnOf(field)] as const);
  const records = rows.map((row) => {
    const record: Record<string, unknown> = {};
    for (const [field, column] of columns) record[column] = storable(row[field]);
    return record;
  });
  const name = Prisma.raw(table);
  const list = Prisma.raw(fields.map(columnOf).join(', '));
  const updates = columns.map(([, column]) => `${column} = excluded.${column}`).join(', ');
  const onConflict = Prisma.raw(replace ? `ON CONFLICT (code) DO UPDATE SET ${updates}` : '');
  await tx.$executeRaw`
    INSERT INTO ${name} (${list})
    SELECT ${list} FROM json_populate_recordset(NULL::${name}, ${JSON.stringify(records)}::text::json)
    ${onConflict}`;
}

/** JSON would turn NaN and Infinity into null. As text they meet the CHECK constraints. */
function storable(value: unknown): unknown {
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}

/** SQL for a table's matching rows as a JSON list, keyed by the model's fields. */
function jsonList(table: keyof Rows, fields: object, where: string, more = ''): string {
  const columns = Object.keys(fields)
    .filter((field) => field !== 'beltCode')
    .map((field) => `${columnOf(field)} AS "${field}"`);
  return `(SELECT coalesce(json_agg(item), '[]')
    FROM (SELECT ${columns.join(', ')}${more} FROM ${table} WHERE ${where}) AS item)`;
}

const OF_BELT = 'belt_code = wanted.code';
const LIMITS = jsonList(
  'variant_limit',
  Prisma.VariantLimitScalarFieldEnum,
  `${OF_BELT} AND width_mm = belt_width.width_mm`,
);
const BELT_LISTS = Prisma.raw(`json_build_object(
  'variants', ${jsonList('belt_variant', Prisma.BeltVariantScalarFieldEnum, OF_BELT)},
  'fabrics', ${jsonList('belt_fabric', Prisma.BeltFabricScalarFieldEnum, OF_BELT)},
  'widths', ${jsonList('belt_width', Prisma.BeltWidthScalarFieldEnum, OF_BELT, `, ${LIMITS} AS limits`)},
  'speedRatings', ${jsonList('speed_rating', Prisma.SpeedRatingScalarFieldEnum, OF_BELT)})`);

/** Each belt with the rows that belong to it, in no set order. */
export async function withBeltLists<Belt extends { readonly code: string }>(
  tx: Transaction,
  belts: readonly Belt[],
): Promise<(Belt & BeltLists)[]> {
  const codes = JSON.stringify(belts.map((belt) => belt.code));
  const rows = await tx.$queryRaw<{ code: string; lists: string }[]>`
    SELECT code, ${BELT_LISTS}::text AS lists
    FROM json_array_elements_text(${codes}::text::json) AS wanted (code)`;
  const lists = new Map(rows.map((row) => [row.code, row.lists]));
  return belts.map((belt) => ({
    ...belt,
    ...(JSON.parse(lists.get(belt.code) ?? '') as BeltLists),
  }));
}
