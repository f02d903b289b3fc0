// Whether the belt is made in this length.
import { beltOptionText, figure, lengthText, listed } from '../figures.js';
import type { Conditions, Setup } from '../setup.js';
import {
  exactLengthMm,
  listAllows,
  madeRange,
  maxLengthMm,
  minLengthMm,
  nearestMadeTeeth,
} from '../supply/lengths.js';
import { inspectFabric } from './conditions.js';
import type { Inspector, Rule } from './rule.js';
import { Tally } from './tally.js';

/** A belt as it would be ordered. */
export interface Cut extends Pick<Setup, 'offer' | 'size' | 'beltLengthMm'> {
  readonly conditions: Pick<Conditions, 'fabric'>;
  /** The centre distance that another length would give; null where it would not close. */
  centreDistanceFor?(lengthMm: number): number | null;
}

/** Names the made lengths on either side, unless that would only repeat the limit. */
function alternatives(cut: Cut, limit = ''): string {
  const { offer, size, beltLengthMm, conditions } = cut;
  const { pitchMm } = offer.belt.profile;
  const made = madeRange(offer, size, conditions.fabric);
  const options = nearestMadeTeeth(offer, made, (beltLengthMm ?? 0) / pitchMm).map((teeth) =>
    beltOptionText(teeth * pitchMm, cut.centreDistanceFor?.(teeth * pitchMm) ?? null),
  );
  if (options.length === 0 || options[0] === `${limit} mm`) return '';
  return ` The nearest made ${options.length > 1 ? 'are' : 'is'} ${listed(options, 'and')}.`;
}

const OF_A_LENGTH = {
  needs: ['madeSize', 'layout'],
  subject: () => 'belt length',
} satisfies Partial<Rule<Cut>>;

const TOO_SHORT: Rule<Cut> = {
  ...OF_A_LENGTH,
  code: 'BELT_TOO_SHORT',
  unit: 'mm',
  explain: (cut, length) => {
    const { offer, size, conditions } = cut;
    const shortestMm = minLengthMm(offer, size, conditions.fabric);
    const limit = lengthText(shortestMm);
    const isForFabric = shortestMm > minLengthMm(offer, size, null);
    const form = isForFabric ? 'with this fabric' : `at ${figure(size.widthMm)} mm wide`;
    return `The belt is ${length} mm long, but ${form} it is made from ${limit} mm.${alternatives(cut, limit)}`;
  },
};

const TOO_LONG: Rule<Cut> = {
  ...OF_A_LENGTH,
  code: 'BELT_TOO_LONG',
  unit: 'mm',
  explain: (cut, length) => {
    const limit = lengthText(maxLengthMm(cut.offer, cut.size));
    return (
      `The belt is ${length} mm long, but at ${figure(cut.size.widthMm)} mm wide it is made up to ` +
      `${limit} mm.${alternatives(cut, limit)}`
    );
  },
};

export const NOT_MADE: Rule<Cut> = {
  ...OF_A_LENGTH,
  code: 'LENGTH_NOT_MADE',
  unit: null,
  explain: (cut) =>
    `${cut.offer.belt.code} is not made ${lengthText(cut.beltLengthMm ?? 0)} mm long.` +
    alternatives(cut),
};

export function inspectLength(cut: Cut, inspector: Inspector): void {
  const { offer, size, beltLengthMm, conditions } = cut;
  if (beltLengthMm === null) return;
  const lengthMm = exactLengthMm(offer, beltLengthMm);
  const shortestMm = minLengthMm(offer, size, conditions.fabric);
  const longestMm = maxLengthMm(offer, size);
  if (shortestMm > 0) inspector.atLeast(TOO_SHORT, cut, lengthMm, shortestMm);
  if (longestMm < Infinity) inspector.atMost(TOO_LONG, cut, lengthMm, longestMm);
  // A length beyond either end is one failure, not two.
  if (offer.listedLengthsMm.length > 0 && lengthMm >= shortestMm && lengthMm <= longestMm) {
    inspector.holds(NOT_MADE, cut, listAllows(offer, lengthMm));
  }
}

/** Whether its length and fabric pass. */
export function isMadeSo(cut: Cut): boolean {
  const tally = new Tally();
  inspectLength(cut, tally);
  inspectFabric(cut.offer.belt, cut.conditions.fabric, tally);
  return tally.passes;
}
