import { figure } from './figures.js';

/** Where a rule comes from: the data sheet, a maker's manual, plain mechanics, or this project. */
export type RuleSource = 'SHEET' | 'MAKER' | 'MECHANICS' | 'PITCHLINE';

/** One line of a calculation sheet. */
export interface Step {
  readonly label: string;
  /** In symbols; an underscore starts a subscript. */
  readonly formula: string;
  /** The formula's right side with its numbers put in. */
  readonly numbers: string;
  readonly value: number;
  readonly unit: string | null;
  readonly source: RuleSource;
}

export function step(
  label: string,
  formula: string,
  numbers: string,
  value: number,
  unit: string | null,
  source: RuleSource,
): Step {
  return { label, formula, numbers, value, unit, source };
}

/** A template tag that rounds its numbers for reading. */
export function rounded(text: TemplateStringsArray, ...values: number[]): string {
  return String.raw({ raw: text }, ...values.map((value) => figure(value, 5)));
}
