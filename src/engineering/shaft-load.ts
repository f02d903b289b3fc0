import { figure } from './figures.js';
import { beltSpeedMPerS, forceOfTorqueN, pitchDiameterMm } from './formulas.js';
import { exactlyOne, InputError, optionalPositive, positive, type Maybe } from './input/values.js';
import { step, type Step } from './step.js';

type LoadField = 'powerKw' | 'torqueNm' | 'forceN';

/** What a shaft puts into the belt, as the user gave it. */
export interface ShaftLoad {
  readonly given: LoadField;
  readonly value: number;
  readonly speedRpm: number;
  readonly startTorqueNm: number | null;
}

export function readShaftLoad(
  input: Readonly<Partial<Record<LoadField | 'startTorqueNm', Maybe<number>>>>,
  accepted: readonly [LoadField, ...LoadField[]],
  speedField: string,
  speedRpm: number,
  prefix = '',
): ShaftLoad {
  const [given, value] = exactlyOne(input, accepted, prefix);
  positive(prefix + given, value);
  if (given === 'powerKw' && speedRpm === 0) {
    throw new InputError(
      speedField,
      'must be above 0 when powerKw is given. For a holding load, give torqueNm.',
    );
  }
  const startTorqueNm = optionalPositive('startTorqueNm', input.startTorqueNm);
  return { given, value, speedRpm, startTorqueNm };
}

/** F = 1000 · P / v, or 2000 · M / d, or as given. It never rises with the teeth. */
export function runningForceN(load: ShaftLoad, teeth: number, pitchMm: number): number {
  switch (load.given) {
    case 'powerKw':
      return (1000 * load.value) / beltSpeedMPerS(teeth, pitchMm, load.speedRpm);
    case 'torqueNm':
      return forceOfTorqueN(load.value, pitchDiameterMm(teeth, pitchMm));
    case 'forceN':
      return load.value;
  }
}

export function startingForceN(load: ShaftLoad, teeth: number, pitchMm: number): number | null {
  if (load.startTorqueNm === null) return null;
  return forceOfTorqueN(load.startTorqueNm, pitchDiameterMm(teeth, pitchMm));
}

export function shaftLoadSteps(load: ShaftLoad, teeth: number, pitchMm: number): Step[] {
  const value = figure(load.value, 6);
  const diameter = figure(pitchDiameterMm(teeth, pitchMm));
  const forms: Record<LoadField, [formula: string, numbers: string]> = {
    powerKw: [
      'F_U = 6·10⁷ · P / (z · t · n)',
      `6·10⁷ · ${value} / (${teeth} · ${pitchMm} · ${figure(load.speedRpm)})`,
    ],
    torqueNm: ['F_U = 2000 · M / d', `2000 · ${value} / ${diameter}`],
    forceN: ['F_U = F', value],
  };
  const runningN = runningForceN(load, teeth, pitchMm);
  const running = step('Load', ...forms[load.given], runningN, 'N', 'SHEET');
  const startingN = startingForceN(load, teeth, pitchMm);
  if (startingN === null) return [running];
  const numbers = `2000 · ${figure(load.startTorqueNm ?? 0, 6)} / ${diameter}`;
  return [running, step('Starting load', 'F_A = 2000 · M_A / d', numbers, startingN, 'N', 'MAKER')];
}
