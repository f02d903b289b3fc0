const ALUMINIUM_KG_PER_MM3 = 2.7e-6;
/** A pulley is this much wider than its belt. */
const RIM_MM = 10;

/** A solid disc, π/4 · d² · (b + 10) · ρ. Optibelt's T10 and AT10 pulleys weigh 0.85 to 1.01 of it. */
export function discMassKg(pitchDiameterMm: number, beltWidthMm: number): number {
  return (Math.PI / 4) * pitchDiameterMm ** 2 * (beltWidthMm + RIM_MM) * ALUMINIUM_KG_PER_MM3;
}
