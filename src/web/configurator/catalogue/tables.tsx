import type { JSX } from 'preact';
import { useUnits } from '../navigation.js';
import type { Units } from '../units.js';
import { VARIANT_MEANINGS, VARIANTS } from '../words.js';
import type { BeltProps } from './belt.js';

export interface Column<Row> {
  readonly title: string;
  readonly unit: string;
  readonly cell: (row: Row) => number | null | undefined;
}

interface TableProps<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  /** A first column of text. */
  readonly names?: { readonly title: string; readonly cell: (row: Row) => string };
}

function isPrinted(value: number | null | undefined): value is number {
  return typeof value === 'number';
}

/** A column with its points in line. Printed figures stay whole; converted ones keep three digits. */
function aligned(
  values: readonly (number | null | undefined)[],
  unit: string,
  units: Units,
): string[] {
  const decimalsOf = (value: number): number =>
    (units.converts(unit) ? units.figure(value, unit) : String(value)).split('.')[1]?.length ?? 0;
  const decimals = Math.max(0, ...values.filter(isPrinted).map(decimalsOf));
  return values.map((value) =>
    isPrinted(value) ? units.fromMetric(value, unit).toFixed(decimals) : '–',
  );
}

export function Table<Row>({ label, rows, columns, names }: TableProps<Row>): JSX.Element {
  const units = useUnits();
  const texts = columns.map(({ unit, cell }) => aligned(rows.map(cell), unit, units));
  return (
    <div class="scroller" role="region" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {names && <th>{names.title}</th>}
            {columns.map(({ title, unit }) => (
              <th key={title} class="figure">
                {title} <small>{units.name(unit)}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {names && <td class="name">{names.cell(row)}</td>}
              {texts.map((column, place) => (
                <td key={place} class="figure">
                  {column[index]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function printedIn<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
): Column<Row>[] {
  return columns.filter(({ cell }) => rows.map(cell).some(isPrinted));
}

/** A format for reading, such as “LINE ‹width› AT5/‹length›”. */
function orderPattern(format: string, name: string | null, profile: string): string {
  const known: Partial<Record<string, string>> = { name: name ?? '', profile };
  return format.replace(/\{(\w+)[^}]*\}/g, (_, key: string) => known[key] ?? `‹${key}›`);
}

export function VariantTable({ belt }: BeltProps): JSX.Element {
  return (
    <dl class="glossary">
      {belt.variantDetails.map(
        ({
          variant,
          orderName,
          orderCodeFormat,
          maxLoadedTeeth,
          allowableForcePercent: share,
          allowableStrainPercent: strain,
        }) => (
          <div key={variant}>
            <dt>
              {VARIANTS[variant]} <small>{variant}</small>
            </dt>
            <dd>
              {VARIANT_MEANINGS[variant]} Up to {maxLoadedTeeth}&nbsp;teeth carry load.
              {share !== null && ` The cords may carry ${share}\u00a0% of their breaking force.`}
              {strain !== null && ` The allowable strain is ${strain}\u00a0%.`}
              {orderCodeFormat !== null &&
                ` Ordered as ${orderPattern(orderCodeFormat, orderName, belt.profile.code)}.`}
            </dd>
          </div>
        ),
      )}
    </dl>
  );
}

export function WidthTable({ belt: { widths, variantDetails } }: BeltProps): JSX.Element {
  type Width = (typeof widths)[number];
  const perVariant = (
    title: string,
    unit: string,
    name: 'allowableCordForceN' | 'minLengthMm' | 'maxLengthMm',
  ): Column<Width>[] =>
    variantDetails.map(({ variant }) => ({
      title: `${title}, ${VARIANTS[variant].toLowerCase()}`,
      unit,
      cell: (width) => width.limits.find((limit) => limit.variant === variant)?.[name],
    }));
  const columns = printedIn(widths, [
    { title: 'Width', unit: 'mm', cell: (width) => width.widthMm },
    { title: 'Weight', unit: 'kg/m', cell: (width) => width.weightKgPerM },
    ...perVariant('Allowable cord force', 'N', 'allowableCordForceN'),
    ...perVariant('Shortest belt', 'mm', 'minLengthMm'),
    ...perVariant('Longest belt', 'mm', 'maxLengthMm'),
    { title: 'Breaking force', unit: 'N', cell: (width) => width.breakingForceN },
    { title: 'Spring rate', unit: 'N', cell: (width) => width.specificStiffnessN },
  ]);
  return <Table label="Widths" rows={widths} columns={columns} />;
}

/** In three parts side by side, as on a data sheet. */
export function SpeedTable({ belt: { speedRatings: rows } }: BeltProps): JSX.Element {
  const columns = printedIn(rows, [
    { title: 'Speed', unit: '1/min', cell: (row) => row.speedRpm },
    { title: 'Specific force', unit: 'N/mm', cell: (row) => row.specificForceNPerMm },
    { title: 'Specific power', unit: 'W/mm', cell: (row) => row.specificPowerWPerMm },
  ]);
  const size = Math.ceil(rows.length / 3);
  const parts = [0, 1, 2].map((part) => rows.slice(part * size, (part + 1) * size));
  return (
    <div class="parts">
      {parts.map(
        (part, index) =>
          part.length > 0 && (
            <Table
              key={index}
              label={`Speed ratings, part ${index + 1}`}
              rows={part}
              columns={columns}
            />
          ),
      )}
    </div>
  );
}
