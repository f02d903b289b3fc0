import { withMadeUpPrices } from '../support/made-up-prices.js';
import { built } from './calculation.js';
import { printHead, printRow, quantile } from './report.js';
import { AXES, catalogueOf, CONVEYORS, DRIVES, RANKINGS } from './workload.js';

const ORDERS = ['LIGHTEST', 'CHEAPEST'];

export async function benchCheapest(): Promise<void> {
  const library = await built('index.js');
  const { Catalogue } = await built('catalogue/catalogue.js');
  const catalogue = new Catalogue(withMadeUpPrices(catalogueOf(1000)));
  const jobs = {
    // A ranking has prices only with a length.
    rankBelts: RANKINGS.map((input) => ({ ...input, beltLengthMm: 2000 })),
    designDrive: DRIVES,
    designLinearAxis: AXES,
    designConveyor: CONVEYORS,
  };
  printHead('A page and its counts over 1,000 priced belts, median in ms', 'Query', ...ORDERS);
  for (const [name, inputs] of Object.entries(jobs)) {
    // The orders take turns. The first 50 questions only warm up.
    const times = inputs.slice(0, 150).map((input) =>
      ORDERS.map((orderBy) => {
        const start = performance.now();
        void library[name](catalogue, { ...input, orderBy }).totalCount;
        return performance.now() - start;
      }),
    );
    const median = (at: number) =>
      quantile(
        times.slice(50).map((pair) => pair[at]!),
        0.5,
      );
    printRow(name, ...ORDERS.map((_, at) => Number(median(at).toPrecision(2))));
  }
}
