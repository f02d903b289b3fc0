// A search takes short cuts for belts beyond the page. They must not change the answer.
import fc from 'fast-check';
import { Catalogue } from '../../src/catalogue/catalogue.js';
import { designConveyor, designDrive, designLinearAxis, rankBelts } from '../../src/index.js';
import { awkward } from '../support/catalogue.js';
import { madeUpCatalogue } from '../support/made-up-catalogue.js';
import {
  axisQuestions,
  conveyorQuestions,
  driveQuestions,
  rankingQuestions,
  SEED,
} from '../support/questions.js';
import { nameOfResult } from '../support/reference.js';

const catalogues = fc.constantFrom(awkward, new Catalogue(madeUpCatalogue(8)));

test.each<[string, any, any]>([
  ['rankings', rankBelts, rankingQuestions],
  ['drives', designDrive, driveQuestions],
  ['axes', designLinearAxis, axisQuestions],
  ['conveyors', designConveyor, conveyorQuestions],
])('a page of %s is a slice of the whole', (_name, select, questions) => {
  const check = (catalogue, input, first: number, offset: number) => {
    const [whole, page] = [{ first: 100 }, { first, offset }].map((each) =>
      select(catalogue, input, each),
    );
    const names = (result) => (result.candidates ?? result.designs).map(nameOfResult);
    expect(names(page)).toEqual(names(whole).slice(offset, offset + first));
    expect([page.totalCount, page.rejectedCount]).toEqual([whole.totalCount, whole.rejectedCount]);
  };
  fc.assert(fc.property(catalogues, questions, fc.nat(2), fc.nat(2), check), {
    seed: SEED,
    numRuns: 400,
  });
});
