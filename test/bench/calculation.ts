import { printHead, printRow, quantile } from './report.js';
import { AXES, catalogueOf, CONVEYORS, DRIVES, RANKINGS } from './workload.js';

/** The built package, as it ships. */
export const built = (file: string) => import(new URL(`../../dist/${file}`, import.meta.url).href);

export async function benchCalculation(): Promise<void> {
  const library = await built('index.js');
  const { Catalogue } = await built('catalogue/catalogue.js');
  const jobs = {
    rankBelts: RANKINGS,
    designDrive: DRIVES,
    designLinearAxis: AXES,
    designConveyor: CONVEYORS,
  };
  printHead(
    'The calculation alone, in ms: median (the best and the worst of five rounds)',
    'Belts',
    ...Object.keys(jobs),
  );
  for (const belts of [5, 100, 1000, 10_000]) {
    const catalogue = new Catalogue(catalogueOf(belts));
    const perRound = belts > 1000 ? 30 : 150;
    const time = (name: string, round: number) => {
      const times = jobs[name].slice(round * perRound, (round + 1) * perRound).map((input) => {
        const start = performance.now();
        library[name](catalogue, input);
        return performance.now() - start;
      });
      return quantile(times, 0.5);
    };
    // The four take turns, as on a server. The first round only warms up.
    const rounds = [0, 1, 2, 3, 4, 5]
      .map((round) => Object.keys(jobs).map((name) => time(name, round)))
      .slice(1);
    const cells = Object.keys(jobs).map((_, job) => {
      const medians = rounds.map((round) => round[job]!);
      const [median, best, worst] = [0.5, 0, 1].map((share) =>
        Number(quantile(medians, share).toPrecision(2)),
      );
      return `${median} (${best}–${worst})`;
    });
    printRow(belts, ...cells);
  }
}
