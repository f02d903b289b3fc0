import { codeKey } from '../../catalogue/data.js';
import { tidyText } from '../../catalogue/validation/text.js';
import type { Place } from '../problems.js';
import { ownerAbove, type Header } from './header.js';
import { isTotalsLabel } from './totals.js';

export interface Owner {
  /** Null if the row has none, and no text if its cell could not be read. */
  readonly code: unknown;
  readonly place: () => Place;
}

/**
 * Follows the rows of a list, whose belt or profile may be named on its first row only, or above
 * the header. Where a code stands on every row, one without it is a slip or a sum, and gets none.
 */
export class Owners {
  private current: Owner | null = null;
  private isRepeated = false;
  private scope: unknown = null;

  constructor(
    private readonly header: Header,
    place: Place,
  ) {
    const above = header.columns.includes(header.table.columns[0]) ? null : ownerAbove(header);
    const code = above?.cells.findLast((cell) => cell !== null);
    if (above && (typeof code === 'string' || typeof code === 'number')) {
      this.current = {
        code: tidyText(String(code)),
        place: () => ({ ...place, row: above.number }),
      };
    }
  }

  /** The rows below a struck-out code do not belong to the one before it. */
  forget(): void {
    this.current = null;
  }

  /** A row that takes its code from above takes its variant or supplier too, if it has none. */
  of(values: Record<string, unknown>, place: () => Place): Owner {
    const { list, shape, columns } = this.header.table;
    const code = values[columns[0].name] ?? null;
    const own = { code, place };
    if (list === null) return own;
    if (shape.scope) {
      if (code === null) values[shape.scope] ??= this.scope;
      this.scope = values[shape.scope] ?? null;
    }
    if (code === null) return this.current && !this.isRepeated ? this.current : own;
    const before = this.current?.code;
    this.isRepeated =
      typeof code === 'string' && typeof before === 'string' && codeKey(code) === codeKey(before);
    this.current = isTotalsLabel(code) ? null : own;
    return own;
  }
}
