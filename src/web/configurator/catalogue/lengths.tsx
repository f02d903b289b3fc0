import type { JSX } from 'preact';
import { useUnits } from '../navigation.js';
import type { Units } from '../units.js';
import { VARIANTS } from '../words.js';
import type { Belt, BeltProps } from './belt.js';

export function Lengths({ belt }: BeltProps): JSX.Element {
  const units = useUnits();
  return (
    <dl class="glossary">
      {belt.variantDetails.map((details) => (
        <div key={details.variant}>
          <dt>{VARIANTS[details.variant]}</dt>
          <dd>{lengthsOf(details, units)}</dd>
        </div>
      ))}
    </dl>
  );
}

function lengthsOf(details: Belt['variantDetails'][number], units: Units): string {
  const { listedLengthsMm: listed, anyLengthFromMm, maxStandardLengthMm, maxLengthMm } = details;
  const show = (lengthMm: number): string => units.showGiven(lengthMm, 'mm');
  const list = `${listed.map((lengthMm) => units.given(lengthMm, 'mm')).join(', ')}\u00a0${units.name('mm')}`;
  const sentences = [
    listed.length === 0
      ? 'Every length of whole teeth.'
      : anyLengthFromMm === null
        ? `Only ${list}.`
        : `${list}, and every length of whole teeth from ${show(anyLengthFromMm)}.`,
    maxStandardLengthMm !== null && `Above ${show(maxStandardLengthMm)} on request.`,
    maxLengthMm !== null && `The longest is ${show(maxLengthMm)}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
