import type { Rating } from '../rating/rating.js';
import { nominalForceAtRestN, weakestContact, type Setup } from '../setup.js';
import { rounded, step, type Step } from '../step.js';

/** From the pulley to the utilisation: the lines that every calculation sheet shares. */
export function capacitySteps(setup: Setup, rating: Rating, utilisation: number): Step[] {
  const { offer, size, load } = setup;
  const { pitchMm } = offer.belt.profile;
  const guideMm = size.widthMm - size.toothWidthMm;
  const { pulleyTeeth: teeth, specificForceNPerMm, loadedTeeth, allowableCordForceN } = rating;
  const width = guideMm > 0 ? '(b − g)' : 'b';
  const widthNumbers = guideMm > 0 ? rounded`(${size.widthMm} − ${guideMm})` : `${size.widthMm}`;
  const steps = [
    step(
      'Pitch diameter',
      'd = z · t / π',
      rounded`${teeth} · ${pitchMm} / π`,
      rating.pitchDiameterMm,
      'mm',
      'SHEET',
    ),
    step(
      'Belt speed',
      'v = z · t · n / 60000',
      rounded`${teeth} · ${pitchMm} · ${rating.speedRpm} / 60000`,
      rating.beltSpeedMPerS,
      'm/s',
      'SHEET',
    ),
    step(
      'Loaded teeth',
      'z_e = min(⌊z · β / 360⌋, z_max)',
      rounded`min(⌊${teeth} · ${rating.wrapAngleDeg} / 360⌋, ${offer.maxLoadedTeeth})`,
      loadedTeeth,
      null,
      'SHEET',
    ),
    step(
      'Specific tooth force',
      'F_spez = table(n)',
      rounded`table(${rating.speedRpm})`,
      specificForceNPerMm,
      'N/mm',
      'SHEET',
    ),
    step(
      'Nominal force',
      `F_N = F_spez · z_e · ${width}`,
      rounded`${specificForceNPerMm} · ${loadedTeeth} · ` + widthNumbers,
      rating.nominalForceN,
      'N',
      'SHEET',
    ),
    step(
      'Usable force',
      'F_use = min(F_N, F_zul)',
      rounded`min(${rating.nominalForceN}, ${allowableCordForceN})`,
      rating.usableForceN,
      'N',
      'PITCHLINE',
    ),
  ];
  // In a layout the weakest pulley may pass on only a part of what the cords carry.
  const term = (
    force: string,
    loadN: string,
    usable: string,
    share: number,
    teethN: number,
  ): string[] =>
    share === 1
      ? [`${force} / ${usable}`, loadN + rounded` / ${Math.min(teethN, allowableCordForceN)}`]
      : [
          `share · ${force} / F_teeth, ${force} / F_zul`,
          rounded`${share} · ` +
            loadN +
            rounded` / ${teethN}, ` +
            loadN +
            rounded` / ${allowableCordForceN}`,
        ];
  const factored = rounded`${load.serviceFactor} · ${load.runningN}`;
  const { share } = weakestContact(setup).seat;
  const terms = [term('c_s · F_U', factored, 'F_use', share, rating.nominalForceN)];
  if (load.startingN !== null) {
    const contact = weakestContact(setup, nominalForceAtRestN);
    const teethN = nominalForceAtRestN(size, contact);
    const teethNumbers = rounded`${offer.belt.curve.atRest ?? 0} · ${contact.loadedTeeth} · `;
    const numbers = `min(${teethNumbers}${widthNumbers}, ${allowableCordForceN})`;
    const formula = `F_0 = min(table(0) · z_e · ${width}, F_zul)`;
    const usableN = Math.min(teethN, allowableCordForceN);
    steps.push(step('Usable force at rest', formula, numbers, usableN, 'N', 'MAKER'));
    terms.push(term('F_A', rounded`${load.startingN}`, 'F_0', contact.seat.share, teethN));
  }
  if (load.tightSpanN !== null) {
    terms.push(['F_T / F_zul', rounded`${load.tightSpanN} / ${allowableCordForceN}`]);
  }
  const worst = (side: number): string => {
    const list = terms.map((term) => term[side]).join(', ');
    return terms.length > 1 ? `max(${list})` : list;
  };
  return [
    ...steps,
    step('Utilisation', `u = ${worst(0)}`, worst(1), utilisation, null, 'PITCHLINE'),
  ];
}
