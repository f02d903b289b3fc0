import assert from 'node:assert/strict';
import { withMadeUpPrices } from '../support/made-up-prices.js';
import { printHead, printRow, quantile, sized } from './report.js';
import { AXES, catalogueOf, CONVEYORS, DESIGNATIONS, DRIVES } from './workload.js';
import { LAYOUTS, PATHS, RANKINGS } from './workload.js';

/** The built package, as it ships. */
const built = (file: string) => import(new URL(`../../dist/${file}`, import.meta.url).href);
const library = await built('index.js');
const { Catalogue } = await built('catalogue/catalogue.js');
const { groupsOf } = await built('engineering/selection/groups.js');
const { finish } = await built('engineering/work.js');

const ROUNDS = sized(5, 1);
const SELECTIONS = {
  rankBelts: RANKINGS,
  designDrive: DRIVES,
  designLinearAxis: AXES,
  designConveyor: CONVEYORS,
};

function msOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * Each job's median over the rounds, of its mean in a round: a median there would hide a few dear
 * questions. They take turns, as on a server, and a first round warms up.
 */
function medians(perRound: number, jobs: ((question: number) => unknown)[]): number[] {
  const meanMs = (job: (question: number) => unknown, round: number) =>
    msOf(() => {
      for (let index = 0; index < perRound; index++) job(round * perRound + index);
    }) / perRound;
  const [, ...rounds] = Array.from({ length: 1 + ROUNDS }, (_, round) =>
    jobs.map((job) => meanMs(job, round)),
  );
  const medianOf = (job: number) =>
    quantile(
      rounds.map((round) => round[job]!),
      0.5,
    );
  return jobs.map((_, job) => Number(medianOf(job).toPrecision(2)));
}

function benchSizes(): void {
  printHead('A first page with its counts, in ms', 'Belts', ...Object.keys(SELECTIONS));
  // Ten catalogues of 1,000 that take turns fill as much memory as one of 10,000.
  const sizes = [
    [5, 1],
    [42, 1],
    [1000, 1],
    [1000, 10],
    [10_000, 1],
  ] as const;
  for (const [belts, copies] of sizes) {
    const catalogues = Array.from({ length: copies }, () => new Catalogue(catalogueOf(belts)));
    const jobs = Object.entries(SELECTIONS).map(
      ([name, inputs]) =>
        (at: number) =>
          library[name](catalogues[at % copies], inputs[at]).totalCount,
    );
    const label = copies > 1 ? '1,000, ten in turn' : belts;
    printRow(label, ...medians(belts > 1000 ? 8 : belts > 42 ? 40 : 150, jobs));
  }
}

function benchOrders(): void {
  const orders = ['LIGHTEST', 'RECOMMENDED', 'CHEAPEST'];
  printHead('The orders, with counts and prices, in ms', 'Belts', 'Query', ...orders);
  for (const belts of [42, 1000]) {
    const catalogue = new Catalogue(withMadeUpPrices(catalogueOf(belts)));
    for (const [name, inputs] of Object.entries(SELECTIONS)) {
      // A ranking has prices only with a length.
      const length = name === 'rankBelts' && { beltLengthMm: 2000 };
      const jobs = orders.map(
        (orderBy) => (at: number) =>
          library[name](catalogue, { ...inputs[at], ...length, orderBy }).totalCount,
      );
      printRow(belts, name, ...medians(belts > 42 ? 60 : 150, jobs));
    }
  }
}

function benchFirstPage(): void {
  const columns = [...Object.keys(SELECTIONS), 'Index, once'];
  printHead('A first page with no counts, in ms', 'Belts', ...columns);
  const catalogues = [1000, 10_000].map((belts) => new Catalogue(catalogueOf(belts)));
  const indexMs = catalogues.map((catalogue) => msOf(() => finish(groupsOf(catalogue))));
  const byQuery = Object.entries(SELECTIONS).map(([name, inputs]) =>
    medians(
      500,
      catalogues.map((catalogue) => (at: number) => library[name](catalogue, inputs[at % 1000])),
    ),
  );
  catalogues.forEach(({ belts }, size) =>
    printRow(belts.length, ...byQuery.map((times) => times[size]!), indexMs[size]!),
  );
}

function benchOthers(): void {
  const catalogue = new Catalogue(catalogueOf(42));
  const jobs = {
    'designLayout, ten wheels': (at: number) =>
      library.designLayout(catalogue, LAYOUTS[at]).totalCount,
    'beltPath, ten wheels': (at: number) => library.beltPath(PATHS[at]).beltLengthMm,
    identifyBelt: (at: number) => library.identifyBelt(catalogue, DESIGNATIONS[at]).totalCount,
  };
  for (const [name, job] of Object.entries(jobs)) assert(job(0) > 0, `${name} finds nothing.`);
  printHead('Other queries over the 42 belts, in ms', ...Object.keys(jobs));
  printRow(...medians(100, Object.values(jobs)));
}

export function benchCalculation(): void {
  benchSizes();
  benchOrders();
  benchFirstPage();
  benchOthers();
}
