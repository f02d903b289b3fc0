import { capitalised, figure, figuresApart, teethText } from '../figures.js';
import { isAtMost } from '../formulas.js';
import type { Bound, Check, Inspector, Reason, Rule } from './rule.js';

/** Writes each comparison down, with its figures and a sentence. */
export class Checklist implements Inspector {
  readonly checks: Check[] = [];

  constructor(private readonly keeps: 'all' | 'failures') {}

  get reasons(): Reason[] {
    return this.checks
      .filter((check) => !check.passed)
      .map(({ passed, bound, ...reason }) => reason);
  }

  atLeast<T>(rule: Rule<T>, on: T, actual: number, limit: number): void {
    this.compare(rule, on, actual, limit, 'AT_LEAST', isAtMost(limit, actual));
  }

  atMost<T>(rule: Rule<T>, on: T, actual: number, limit: number): void {
    this.compare(rule, on, actual, limit, 'AT_MOST', isAtMost(actual, limit));
  }

  carries<T>(rule: Rule<T>, on: T, demandN: number, capacityN: number): void {
    this.compare(rule, on, demandN, capacityN, 'AT_MOST', isAtMost(demandN / capacityN, 1));
  }

  holds<T>(rule: Rule<T>, on: T, passed: boolean): void {
    if (passed && this.keeps === 'failures') return;
    const subject = rule.subject(on);
    const message = passed ? `${capitalised(subject)}: available.` : rule.explain(on, '', '');
    const noFigures = { actual: null, limit: null, unit: null, bound: null };
    this.add(rule, on, { code: rule.code, subject, message, passed, ...noFigures });
  }

  private compare<T>(
    rule: Rule<T>,
    on: T,
    actual: number,
    limit: number,
    bound: Bound,
    passed: boolean,
  ): void {
    if (passed && this.keeps === 'failures') return;
    const { code, unit } = rule;
    const subject = rule.subject(on);
    const message = passed
      ? `${capitalised(subject)}: ${measure(actual, unit)}, against a ` +
        `${bound === 'AT_MOST' ? 'maximum' : 'minimum'} of ${measure(limit, unit)}.`
      : rule.explain(on, ...figuresApart(actual, limit));
    this.add(rule, on, { code, subject, message, actual, limit, unit, bound, passed });
  }

  private add<T>(rule: Rule<T>, on: T, check: Check): void {
    const wheels = rule.wheels?.(on) ?? [];
    this.checks.push(wheels.length > 0 ? { ...check, wheels } : check);
  }
}

function measure(value: number, unit: string | null): string {
  return unit === 'teeth' ? teethText(value) : `${figure(value)} ${unit ?? ''}`;
}

/** The reasons for which an inspection fails; empty if it passes. */
export function reasonsOf(inspect: (inspector: Inspector) => void): Reason[] {
  const checklist = new Checklist('failures');
  inspect(checklist);
  return checklist.reasons;
}
