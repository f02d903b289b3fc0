// A calculation sheet is only worth printing if its numbers give its results.
import fc from 'fast-check';
import { designConveyor, designDrive, designLinearAxis, rankBelts } from '../../src/index.js';
import { builtIn } from '../support/catalogue.js';
import {
  axisQuestions,
  conveyorQuestions,
  driveQuestions,
  rankingQuestions,
  SEED,
} from '../support/questions.js';

const RADIAN = Math.PI / 180;

/** Works a line out as a reader with a calculator would. */
function evaluate(numbers: string, table: (speed: number) => number | null): number {
  const script = numbers
    .replace('6·10⁷', '6e7')
    .replaceAll('·', '*')
    .replaceAll('−', '-')
    .replaceAll('²', '**2')
    .replaceAll('√', 'Math.sqrt')
    .replace(/\b(min|max)\(/g, 'Math.$1(')
    .replace(/⌊(.*)⌋/, 'Math.floor($1 + 1e-9)')
    .replace(/⌈(.*)⌉/, 'Math.ceil($1 - 1e-9)');
  const names = {
    table,
    π: Math.PI,
    sin: (angle: number) => Math.sin(angle * RADIAN),
    cos: (angle: number) => Math.cos(angle * RADIAN),
    asin: (sine: number) => Math.asin(sine) / RADIAN,
  };
  return new Function(...Object.keys(names), `return ${script}`)(...Object.values(names));
}

test.each<[string, any, any]>([
  ['rankings', rankingQuestions, (input) => rankBelts(builtIn, input).candidates],
  ['drives', driveQuestions, (input) => designDrive(builtIn, input).designs],
  ['axes', axisQuestions, (input) => designLinearAxis(builtIn, input).designs],
  ['conveyors', conveyorQuestions, (input) => designConveyor(builtIn, input).designs],
])('each line of the calculation of %s adds up', (_name, questions, answer) => {
  let lines = 0;
  const check = (input) => {
    for (const { calculation, rating, utilisation } of answer(input)) {
      const table = (speed: number) => rating.belt.curve.at(speed);
      const wrong = calculation.filter(
        ({ numbers, value }) =>
          !(Math.abs(evaluate(numbers, table) - value) <= 0.002 * Math.abs(value) + 0.001),
      );
      expect(wrong).toEqual([]);
      expect(calculation.find(({ label }) => label === 'Utilisation').value).toBe(utilisation);
      lines += calculation.length;
    }
  };
  fc.assert(fc.property(questions, check), { seed: SEED, numRuns: 60 });
  expect(lines).toBeGreaterThan(500);
});
