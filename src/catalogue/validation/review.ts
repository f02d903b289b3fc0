export interface Finding {
  readonly severity: 'ERROR' | 'SUSPICIOUS';
  /** The family, profile or belt. */
  readonly record: object;
  /** The very object that holds the fault: the record, or a row within it. */
  readonly row: object;
  readonly field: string | null;
  readonly message: string;
  /** The row that this one clashes with. */
  readonly other?: object;
  /** Something is missing, which a file that could not be read may hold. */
  readonly isGap?: boolean;
  /** The same list for all findings of one column, where one can speak for the rest. */
  readonly series?: readonly object[];
}

export type Report = (finding: Finding) => void;

type Details = Pick<Finding, 'other' | 'isGap' | 'series'>;

/** The checks of one record. It remembers faulty values, so that no check builds on them. */
export class Review {
  private readonly faults = new Map<object, Map<string, Finding['severity']>>();

  constructor(
    private readonly record: object,
    private readonly report: Report,
  ) {}

  error(row: object, field: string | null, message: string, details: Details = {}): void {
    this.mark(row, field, 'ERROR');
    this.report({ severity: 'ERROR', record: this.record, row, field, message, ...details });
  }

  suspect(row: object, field: string, message: string, details: Details = {}): void {
    this.mark(row, field, 'SUSPICIOUS');
    this.report({ severity: 'SUSPICIOUS', record: this.record, row, field, message, ...details });
  }

  /** Checks for errors go by this, since a suspicious value may be forced through. */
  isValid<T extends object>(row: T, ...fields: (keyof T & string)[]): boolean {
    const faults = this.faults.get(row);
    return !faults || fields.every((field) => faults.get(field) !== 'ERROR');
  }

  /** Neither wrong nor suspicious. */
  isTrusted<T extends object>(row: T, ...fields: (keyof T & string)[]): boolean {
    const faults = this.faults.get(row);
    return !faults || fields.every((field) => !faults.has(field));
  }

  private mark(row: object, field: string | null, severity: Finding['severity']): void {
    if (field === null) return;
    const faults = this.faults.get(row) ?? new Map<string, Finding['severity']>();
    if (faults.get(field) !== 'ERROR') faults.set(field, severity);
    this.faults.set(row, faults);
  }
}
