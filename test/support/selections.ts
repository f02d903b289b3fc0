// The laws that hold for every selection. They use no Jest, so that a script can run them at length.
import assert from 'node:assert/strict';
import {
  checkDrive,
  designConveyor,
  designDrive,
  designLayout,
  designLinearAxis,
  rankBelts,
} from '../../src/index.js';
import { evaluate } from './calculator.js';
import {
  axisQuestions,
  conveyorQuestions,
  driveQuestions,
  layoutQuestions,
  rankingQuestions,
} from './questions.js';
import { bruteForceDrives } from './reference-drive.js';
import { bruteForceLayouts } from './reference-layout.js';
import { bruteForceAxes, bruteForceConveyors } from './reference-transport.js';
import { bruteForceRanking } from './reference.js';

export const SELECTIONS: Record<string, any> = {
  rankings: { select: rankBelts, questions: rankingQuestions, bruteForce: bruteForceRanking },
  drives: { select: designDrive, questions: driveQuestions, bruteForce: bruteForceDrives },
  axes: { select: designLinearAxis, questions: axisQuestions, bruteForce: bruteForceAxes },
  conveyors: {
    select: designConveyor,
    questions: conveyorQuestions,
    bruteForce: bruteForceConveyors,
  },
  layouts: { select: designLayout, questions: layoutQuestions, bruteForce: bruteForceLayouts },
};

const ALL = { first: 100 };
export const resultsOf = (answer) => answer.candidates ?? answer.designs;
const isNear = (a: number, b: number) => Math.abs(a - b) <= 1e-7 * Math.abs(b);
const lineOf = (belt, variant, width, teeth: number[], length: number, concerns: string[]) =>
  `${belt.code} ${variant} ${width}/${length.toFixed(3)} on ${teeth.sort((a, b) => a - b)} ${concerns.sort()}`;

const describeRow = ({ size, pulleys, length, concerns }) =>
  lineOf(
    size.belt,
    size.variant,
    size.b,
    pulleys.map(([teeth]) => teeth),
    length,
    concerns,
  );

const describeResult = (input, result, { rating, pulleys, concerns } = result) =>
  lineOf(
    rating.belt,
    rating.variant,
    rating.widthMm,
    pulleys.map(({ teeth }) => teeth),
    (result.geometry ?? result).beltLengthMm ?? result.cutLengthMm ?? input.beltLengthMm ?? 1000,
    concerns.map(({ code }) => code),
  );

/** On the whole answer, and on a small page, whose cut-off prunes the search. Gives the count. */
export function equalsBruteForce({ select, bruteForce }, catalogue, input, smallPage): number {
  const { rows, rejectedCount } = bruteForce(catalogue.data, input);
  for (const page of [ALL, smallPage]) {
    const answer = select(catalogue, input, page);
    const results = resultsOf(answer);
    const expected = rows.slice(page.offset ?? 0).slice(0, page.first);
    assert.equal(
      results.map((result) => describeResult(input, result)).join('\n'),
      expected.map(describeRow).join('\n'),
    );
    assert.equal(`${answer.totalCount} ${answer.rejectedCount}`, `${rows.length} ${rejectedCount}`);
    results.forEach(({ utilisation, driveMassKg }, at) => {
      const { u, mass } = expected[at];
      assert(isNear(utilisation, u), `Utilisation ${utilisation}, not ${u}`);
      assert(isNear(driveMassKg, mass), `Mass ${driveMassKg}, not ${mass}`);
    });
  }
  return rows.length;
}

/** Every rejection has a reason, and every line of a sheet adds up. Gives the count of lines. */
export function explainsItself({ select }, catalogue, input, page): number {
  const answer = select(catalogue, input, page);
  for (const { belt, reasons } of answer.rejected(ALL)) {
    assert(reasons.length > 0, `${belt.code} is rejected for no reason`);
    for (const { message } of reasons) assert.doesNotMatch(message, /NaN|Infinity|undefined|∞/);
  }
  let lines = 0;
  for (const { calculation, rating, utilisation, checks } of resultsOf(answer)) {
    assert(checks.every(({ passed }) => passed));
    for (const { label, numbers, value } of calculation) {
      const worked = evaluate(numbers, (speed) => rating.belt.curve.at(speed));
      assert(
        Math.abs(worked - value) <= 0.002 * Math.abs(value) + 0.001,
        `${label}: ${numbers} ≠ ${value}`,
      );
      lines++;
    }
    assert.equal(calculation.find(({ label }) => label === 'Utilisation').value, utilisation);
  }
  return lines;
}

/** With the same figures. Gives the count of designs. */
export function passesCheckDrive(catalogue, question): number {
  const duty = {
    load: 'LIGHT',
    driver: 'STEADY',
    hoursPerDay: 8,
    idlers: question.preferStockPulleys,
  };
  const input = { ...question, duty: question.serviceFactor ? null : duty };
  const { designs } = designDrive(catalogue, input, ALL);
  for (const { rating, geometry, orderCode, tension, utilisation } of designs) {
    const check = checkDrive(catalogue, {
      ...input,
      belt: rating.belt.code,
      variant: rating.variant,
      widthMm: rating.widthMm,
      driverTeeth: geometry.driver.teeth,
      drivenTeeth: geometry.driven.teeth,
      beltLengthMm: geometry.beltLengthMm,
    });
    assert.equal(
      JSON.stringify([check.reasons, check.orderCode, check.tension]),
      JSON.stringify([[], orderCode, tension]),
    );
    assert(check.utilisation! <= utilisation);
  }
  return designs.length;
}
