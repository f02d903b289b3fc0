import type { Problem } from '../../problems.js';
import type { Printed } from '../printed.js';
import { plainLine } from './plain-line.js';

/** What a pattern matched. Its line is the one on which it begins. */
export interface Match extends Printed<string> {
  readonly start: number;
  readonly end: number;
  group(name: string): Match | undefined;
  /** The matches of a pattern within this one. */
  split(pattern: RegExp): Match[];
}

export interface Remark {
  readonly severity: Problem['severity'];
  readonly line: number | null;
  readonly message: string;
}

/**
 * A sheet as one run of text, so that a label finds its figure across a line break. What is taken
 * is blanked with `\0`: nothing is read twice, and what remains at the end was not understood.
 */
export class SheetText {
  readonly remarks: Remark[] = [];
  private flow = '';
  /** The sheet's line for each character of the flow. */
  private readonly lineOf: number[] = [];

  constructor(readonly lines: readonly string[]) {
    for (const [index, line] of lines.map(plainLine).entries()) {
      if (line === '') continue;
      this.flow += `${line}\n`;
      while (this.lineOf.length < this.flow.length) this.lineOf.push(index + 1);
    }
  }

  /** In what has not been taken. A sticky pattern gives the matches that follow on from `start`. */
  find(pattern: RegExp, start = 0): Match[] {
    const search = new RegExp(pattern);
    search.lastIndex = start;
    return [...this.flow.matchAll(search)].map((found) => this.matchOf(found, 0));
  }

  take(pattern: RegExp): Match[] {
    const matches = this.find(pattern);
    this.blank(matches);
    return matches;
  }

  blank(matches: readonly Pick<Match, 'start' | 'end'>[]): void {
    if (matches.length === 0) return;
    const signs = this.flow.split('');
    for (const { start, end } of matches) {
      for (let index = start; index < end; index++) if (signs[index] !== '\n') signs[index] = '\0';
    }
    this.flow = signs.join('');
  }

  report(
    severity: Remark['severity'],
    at: { readonly line: number } | null,
    message: string,
  ): void {
    this.remarks.push({ severity, line: at?.line ?? null, message });
  }

  /** The one value that all places give. Where they differ, none is chosen. */
  agreed<P extends Printed<unknown>>(
    what: string,
    places: readonly (P | undefined)[],
  ): P | undefined {
    const [first, ...others] = places.filter((place) => place !== undefined);
    const other = others.find((place) => place.value !== first?.value);
    if (!first || !other) return first;
    const message = `The sheet gives ${what} as ${String(other.value)} here, but as ${String(first.value)} in line ${first.line}.`;
    this.report('ERROR', other, message);
    return undefined;
  }

  private matchOf(found: RegExpExecArray, offset: number): Match {
    return this.span(found[0], offset + found.index, (name) => {
      const [value, place] = [found.groups?.[name], found.indices?.groups?.[name]];
      if (value === undefined || !place) return undefined;
      return this.span(value, offset + place[0], () => undefined);
    });
  }

  private span(value: string, start: number, group: Match['group']): Match {
    const split = (pattern: RegExp): Match[] =>
      [...value.matchAll(pattern)].map((found) => this.matchOf(found, start));
    return { value, start, end: start + value.length, line: this.lineOf[start] ?? 0, group, split };
  }
}
