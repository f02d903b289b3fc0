// An estimate of what one belt and its pulleys weigh.
import type { Bulk } from '../../catalogue/belt.js';
import { pitchDiameterMm } from '../formulas.js';
import type { Setup } from '../setup.js';

const ALUMINIUM_KG_PER_MM3 = 2.7e-6;
/** A pulley is this much wider than its belt. */
const RIM_MM = 10;
/** What a ranking counts where no length is given. */
const NOMINAL_LENGTH_MM = 1000;

/** A solid disc, π/4 · d² · (b + 10) · ρ. Optibelt's T10 and AT10 pulleys weigh 0.85 to 1.01 of it. */
export function pulleyMassKg({ widthMm }: Bulk, teeth: number, pitchMm: number): number {
  const areaMm2 = (Math.PI / 4) * pitchDiameterMm(teeth, pitchMm) ** 2;
  return areaMm2 * (widthMm + RIM_MM) * ALUMINIUM_KG_PER_MM3;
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
