import { FABRICS, type Fabric } from '../../catalogue/data.js';
import type { Conditions } from '../setup.js';
import { isGiven, MAX_PULLEY_DIAMETER_MM, oneOf, optionalPositive, type Maybe } from './values.js';

export interface ConditionsInput {
  readonly insideIdlerDiameterMm?: Maybe<number>;
  readonly outsideIdlerDiameterMm?: Maybe<number>;
  readonly fabric?: Maybe<Fabric>;
}

export function readConditions(input: ConditionsInput, stockPulleysOnly = false): Conditions {
  const idler = (field: `${'inside' | 'outside'}IdlerDiameterMm`): number | null =>
    optionalPositive(field, input[field], MAX_PULLEY_DIAMETER_MM);
  return {
    insideIdlerDiameterMm: idler('insideIdlerDiameterMm'),
    outsideIdlerDiameterMm: idler('outsideIdlerDiameterMm'),
    fabric: isGiven(input.fabric) ? oneOf('fabric', input.fabric, FABRICS) : null,
    stockPulleysOnly,
  };
}
