import { liveProcesses } from '../support/processes.js';

/** BENCH_QUICK=1 runs each part in its smallest form, to see that it works. */
export const sized = <T>(full: T, quick: T): T => (process.env.BENCH_QUICK ? quick : full);

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[
    Math.min(Math.floor(share * values.length), values.length - 1)
  ]!;
}

/** Three significant digits. */
const shown = (cell: string | number) =>
  typeof cell === 'string' ? cell : cell.toLocaleString('en-GB', { maximumSignificantDigits: 3 });

export function printRow(...cells: (string | number)[]): void {
  console.log(`| ${cells.map(shown).join(' | ')} |`);
}

export function printHead(title: string, ...columns: string[]): void {
  console.log(`\n## ${title}\n`);
  printRow(...columns);
  printRow(...columns.map(() => '---'));
}

/** Of a process and its children. */
export function residentMb(pid: number): number {
  return liveProcesses()
    .filter((one) => one.pid === pid || one.parent === pid)
    .reduce((sum, one) => sum + one.residentMb, 0);
}
