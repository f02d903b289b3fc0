// What would make an engineer look further, although the belt passes. RECOMMENDED counts these.
import type { Variant } from '../../catalogue/data.js';
import { figure, lengthText, teethText } from '../figures.js';
import { bareCordsText, overloadsOncePretensioned } from '../fitting/pretension.js';
import { isAtMost } from '../formulas.js';
import { isMadeForAnotherJob } from '../machine.js';
import {
  fewTeethText,
  hasFewTeethInMesh,
  isWiderThanPulley,
  widerThanPulleyText,
} from '../rating/rating-notices.js';
import { canClose, leastMeshed, type Setup } from '../setup.js';
import { isOnRequest, isSpecialLength } from '../supply/lengths.js';
import { stockOfAll } from '../supply/pulleys.js';
import { filledLengthText, pulleysFillLength } from './filled-length.js';

const TOLERATED_OVERRUN = 0.02;

const WELDED_JOB =
  'A welded belt is made for transport. A power drive usually takes an unjointed one: ask the ' +
  'maker, above all beyond 2 m/s.';
const OTHER_JOBS: Record<Variant, string> = {
  LINEAR: 'An open-ended belt is made for axes. A power drive needs an endless one.',
  V: WELDED_JOB,
  V_SHORT_JOINT: WELDED_JOB,
  FLEX: 'An unjointed belt is made for power drives. A conveyor usually takes a welded one.',
};

export interface Concern {
  readonly code: ConcernCode;
  readonly message: string;
}

interface ConcernRule {
  applies(setup: Setup): boolean;
  explain(setup: Setup): string;
}

export const CONCERNS = {
  PULLEY_NOT_STOCK: {
    applies: (setup) => stockOfAll(setup) !== 'STOCK',
    explain: (setup) =>
      stockOfAll(setup) === 'UNKNOWN'
        ? `No stock pulleys are known for ${setup.offer.belt.profile.code} in this width.`
        : 'A pulley is not a stock part, so it is made to order.',
  },
  WIDER_THAN_PULLEY: {
    applies: ({ size, pulley }) =>
      isWiderThanPulley(size, pulley.teeth, pulley.belt.profile.pitchMm),
    explain: ({ size, pulley }) => widerThanPulleyText(size, pulley),
  },
  FEW_TEETH_IN_MESH: {
    applies: (setup) => hasFewTeethInMesh(leastMeshed(setup).teethInMesh),
    explain: (setup) => fewTeethText(leastMeshed(setup)),
  },
  PRETENSION_NOT_INCLUDED: {
    applies: ({ offer, size, load }) =>
      load.tightSpanN === null && overloadsOncePretensioned(offer, size, load),
    explain: bareCordsText,
  },
  SPECIAL_LENGTH: {
    applies: ({ offer, beltLengthMm }) =>
      beltLengthMm !== null && isSpecialLength(offer, beltLengthMm),
    explain: ({ offer, beltLengthMm }: Pick<Setup, 'offer' | 'beltLengthMm'>) =>
      `A belt of ${lengthText(beltLengthMm ?? 0)} mm ` +
      (isOnRequest(offer, beltLengthMm ?? 0)
        ? `is made on request; the longest standard one has ${offer.maxStandardLengthMm ?? 0} mm.`
        : 'is not on the list of lengths, so it is made to order.'),
  },
  BELT_CANNOT_CLOSE: {
    applies: (setup) => !canClose(setup),
    explain: ({ beltLengthMm, pulley }) =>
      `A belt of ${figure(beltLengthMm ?? 0)} mm cannot go round two pulleys of ` +
      `${teethText(pulley.teeth)}. Bound the pulley, or use designDrive.`,
  },
  LONGER_THAN_ASKED: {
    applies: ({ overrun = 0 }) => !isAtMost(overrun, TOLERATED_OVERRUN),
    explain: ({ overrun = 0 }) =>
      `The next belt that is made lengthens the conveyor by ${figure(100 * overrun, 2)} %.`,
  },
  PULLEYS_FILL_LENGTH: { applies: pulleysFillLength, explain: filledLengthText },
  SHORT_JOINT: {
    applies: ({ offer }) => offer.variant === 'V_SHORT_JOINT',
    explain: () => 'A short joint is weaker than a full one.',
  },
  MADE_FOR_ANOTHER_JOB: {
    applies: ({ offer, conditions }) => isMadeForAnotherJob(offer.variant, conditions.purpose),
    explain: ({ offer }) => OTHER_JOBS[offer.variant],
  },
} satisfies Record<string, ConcernRule>;

export type ConcernCode = keyof typeof CONCERNS;

const RULES = Object.entries(CONCERNS) as [ConcernCode, ConcernRule][];

export function countConcerns(setup: Setup): number {
  return RULES.reduce((count, [, rule]) => count + Number(rule.applies(setup)), 0);
}

export function concernsOf(setup: Setup): Concern[] {
  return RULES.filter(([, rule]) => rule.applies(setup)).map(([code, rule]) => ({
    code,
    message: rule.explain(setup),
  }));
}
