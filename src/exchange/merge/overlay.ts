import { rowKey, scopeOf } from '../../catalogue/row-keys.js';
import { isLimit, type Row, type Shape } from '../../catalogue/validation/fields.js';
import { RATING } from '../../catalogue/validation/shapes.js';
import type { ProblemList } from '../problems.js';
import { UNREAD, type Origin, type Patch, type SeriesPatch } from '../reading.js';

const RATING_FIGURES = ['specificForceNPerMm', 'specificPowerWPerMm'] as const;

/** Lays patches over stored rows, and remembers where each resulting row came from. */
export class Overlay {
  readonly origins = new Map<object, Origin>();
  readonly patches = new Map<Origin, Patch>();

  constructor(private readonly problems: ProblemList) {}

  row(patch: Patch, stored: Row | undefined, shape: Shape): Record<string, unknown> {
    const row: Record<string, unknown> = {};
    for (const [name, field] of Object.entries(shape.fields)) {
      let value = name in patch.values ? patch.values[name] : stored?.[name];
      if (value === undefined && field.isRequired) {
        this.reportColumn('ERROR', patch, name, `which a new ${shape.noun} needs`);
        value = UNREAD;
      } else if (
        value === undefined &&
        isLimit(field) &&
        !field.since &&
        patch.origin.missingColumn
      ) {
        this.reportColumn('NOTE', patch, name, 'so the new rows have no such limit');
      }
      // Adding 0 turns -0 into 0, which is all that JSON can hold.
      row[name] =
        typeof value === 'number' ? value + 0 : (value ?? (field.kind === 'flag' ? false : null));
    }
    for (const [name, { shape: partShape }] of Object.entries(shape.parts)) {
      const part = patch.parts?.[name];
      const storedPart = (stored?.[name] ?? undefined) as Row | undefined;
      if (part === undefined || (part?.onlyIfStored && !storedPart)) row[name] = storedPart ?? null;
      else row[name] = part && this.row(part, storedPart, partShape);
    }
    for (const [name, list] of Object.entries(shape.lists)) {
      const rows = patch.lists?.[name];
      const storedRows = (stored?.[name] ?? []) as readonly Row[];
      if (patch.cleared?.includes(name)) row[name] = [];
      else row[name] = rows ? this.list(rows, storedRows, list.shape) : storedRows;
    }
    for (const name of Object.keys(shape.series)) {
      const given = patch.series?.[name];
      row[name] = given ? this.series(given) : (stored?.[name] ?? []);
    }
    if (shape === RATING && stored) this.dropStaleFigure(row, patch, stored);
    this.origins.set(row, patch.origin);
    this.patches.set(patch.origin, patch);
    return row;
  }

  /**
   * The patches replace the list, or in a list with a scope the rows of the owners that they name.
   * Each starts from the stored row with the same key.
   */
  list(patches: readonly Patch[], storedRows: readonly Row[], shape: Shape): Row[] {
    if (patches.length === 1 && patches.every((patch) => keepsAll(patch, shape)))
      return [...storedRows];
    const storedByKey = new Map(storedRows.map((row) => [rowKey(row, shape), row]));
    const rows = patches.flatMap((patch) => {
      const found = storedByKey.get(rowKey(patch.values, shape));
      // A stored amount must not be kept under another currency.
      const { currency = found?.currency } = patch.values;
      const stored = currency === found?.currency ? found : undefined;
      return patch.onlyIfStored && !stored ? [] : [this.row(patch, stored, shape)];
    });
    if (shape.scope === undefined) return rows;
    const named = new Set(rows.map((row) => scopeOf(row, shape)));
    return [...storedRows.filter((row) => !named.has(scopeOf(row, shape))), ...rows];
  }

  series({ figures, origin }: SeriesPatch): unknown[] {
    const copy = [...figures];
    this.origins.set(copy, origin);
    return copy;
  }

  /** Force and power say the same thing. An old force must not outrank a new power. */
  private dropStaleFigure(row: Record<string, unknown>, patch: Patch, stored: Row): void {
    const [given, ...alsoGiven] = RATING_FIGURES.filter((name) => name in patch.values);
    const kept = RATING_FIGURES.find((name) => name !== given);
    if (!given || !kept || alsoGiven.length > 0 || row.speedRpm === 0) return;
    if (row[given] === null || row[given] === stored[given] || stored[kept] === null) return;
    row[kept] = null;
    this.reportColumn('NOTE', patch, kept, `so it was cleared in the rows where ${given} changes`);
  }

  private reportColumn(
    severity: 'ERROR' | 'NOTE',
    { origin }: Patch,
    field: string,
    consequence: string,
  ): void {
    const column = origin.missingColumn?.(field);
    const subject = column ? `column ${column.name}` : field;
    const place = column?.place ?? origin.locate(field);
    this.problems.add(severity, place, `There is no ${subject}, ${consequence}.`);
  }
}

/** A table's row in which every cell, the key too, says to keep what is stored. */
function keepsAll({ values, lists }: Patch, { fields }: Shape): boolean {
  return !lists && Object.keys(fields).every((name) => !(name in values));
}
