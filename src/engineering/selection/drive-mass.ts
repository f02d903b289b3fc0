// An estimate of what one belt and its pulleys weigh.
import type { Bulk } from '../../catalogue/belt.js';
import { discMassKg } from '../../catalogue/pulley-mass.js';
import { pitchDiameterMm } from '../formulas.js';
import type { Setup } from '../setup.js';

/** What a ranking counts where no length is given. */
const NOMINAL_LENGTH_MM = 1000;

export function pulleyMassKg({ widthMm }: Bulk, teeth: number, pitchMm: number): number {
  return discMassKg(pitchDiameterMm(teeth, pitchMm), widthMm);
}

export function beltMassKg({ weightKgPerM }: Bulk, lengthMm: number | null): number {
  return (weightKgPerM * (lengthMm ?? NOMINAL_LENGTH_MM)) / 1000;
}

export function driveMassKg({ offer, size, contacts, beltLengthMm }: Setup): number {
  const { pitchMm } = offer.belt.profile;
  return contacts.reduce(
    (sum, { seat, teeth }) => sum + seat.count * pulleyMassKg(size, teeth, pitchMm),
    beltMassKg(size, beltLengthMm),
  );
}
