import type { Basis, Design } from '../api/selection.js';
import { remarksOf } from '../results/remarks.js';
import type { Quotation } from './quotation.js';

interface Answer extends Basis {
  readonly notices?: Quotation['remarks'];
  /** Those for which a checked drive fails. */
  readonly reasons?: Quotation['remarks'];
}

/** What the parts list takes for granted. */
export function assumptionsOf({ __typename }: Design): string[] {
  return __typename === 'Candidate' ? ['Both pulleys are taken to be of this size.'] : [];
}

export function quotationOf(answer: Answer, design: Design): Quotation {
  const { catalogueRevision, reasons = [], notices: general = [] } = answer;
  const { concerns, notices } = remarksOf(design);
  const failures = reasons.map(({ message }) => ({
    message: `The drive does not pass. ${message}`,
  }));
  return {
    list: design.partsList,
    catalogueRevision,
    remarks: [
      ...failures,
      ...concerns,
      ...notices,
      ...general,
      ...assumptionsOf(design).map((message) => ({ message })),
    ],
  };
}
