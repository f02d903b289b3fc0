import { printHead, printRow, quantile } from './report.js';
import { AXES, catalogueOf, CONVEYORS, DRIVES, RANKINGS } from './workload.js';

/** The built package, as it ships. */
const built = (file: string) => import(new URL(`../../dist/${file}`, import.meta.url).href);

export async function benchCalculation(): Promise<void> {
  const library = await built('index.js');
  const { Catalogue } = await built('catalogue/catalogue.js');
  const jobs = {
    rankBelts: RANKINGS,
    designDrive: DRIVES,
    designLinearAxis: AXES,
    designConveyor: CONVEYORS,
  };
  printHead('The calculation alone: median (p99) in ms', 'Belts', ...Object.keys(jobs));
  for (const belts of [5, 100, 1000, 10_000]) {
    const catalogue = new Catalogue(catalogueOf(belts));
    const cells = Object.entries(jobs).map(([name, inputs]) => {
      const round = () =>
        inputs.slice(0, belts > 1000 ? 100 : 1000).map((input) => {
          const start = performance.now();
          library[name](catalogue, input);
          return performance.now() - start;
        });
      round();
      const times = round();
      const [median, p99] = [0.5, 0.99].map((share) =>
        Number(quantile(times, share).toPrecision(2)),
      );
      return `${median} (${p99})`;
    });
    printRow(belts, ...cells);
  }
}
