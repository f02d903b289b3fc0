import { FABRICS, type Fabric } from '../../catalogue/data.js';
import type { Machine } from '../machine.js';
import type { ServiceFactorInput } from '../service-factor.js';
import { seatOf, type Conditions, type Idler, type Seat } from '../setup.js';
import { isGiven, MAX_PULLEY_DIAMETER_MM, oneOf, optionalPositive, type Maybe } from './values.js';

export interface ConditionsInput extends ServiceFactorInput {
  readonly insideIdlerDiameterMm?: Maybe<number>;
  readonly outsideIdlerDiameterMm?: Maybe<number>;
  readonly fabric?: Maybe<Fabric>;
}

export interface PretensionInput {
  /** In each span of one belt. It replaces the one that the load calls for. */
  readonly pretensionN?: Maybe<number>;
}

export function readConditions(
  input: ConditionsInput & PretensionInput & { readonly stockPulleysOnly?: Maybe<boolean> },
  machine: Machine,
  {
    idlers = readIdlers(input),
    purpose = machine,
  }: Partial<Pick<Conditions, 'idlers' | 'purpose'>> = {},
): Conditions {
  // An idler of which nothing is known may run on the back.
  const hasUnknownIdler = idlers.length === 0 && input.duty?.idlers === true;
  return {
    machine,
    purpose,
    idlers,
    hasIdlers: hasUnknownIdler || idlers.length > 0,
    bendsBack: hasUnknownIdler || idlers.some(({ side }) => side === 'outside'),
    fabric: isGiven(input.fabric) ? oneOf('fabric', input.fabric, FABRICS) : null,
    pretensionN: optionalPositive('pretensionN', input.pretensionN),
    stockPulleysOnly: input.stockPulleysOnly ?? false,
    prices: null,
  };
}

function readIdlers(input: ConditionsInput): Idler[] {
  const idlers: Idler[] = [];
  for (const side of ['inside', 'outside'] as const) {
    const field = `${side}IdlerDiameterMm` as const;
    const diameterMm = optionalPositive(field, input[field], MAX_PULLEY_DIAMETER_MM);
    if (diameterMm !== null) idlers.push({ name: `${side} idler`, wheel: null, side, diameterMm });
  }
  return idlers;
}

export function readSeat(name: string, field: string, shaftMm: Maybe<number>, count = 1): Seat {
  return seatOf(name, optionalPositive(field, shaftMm, MAX_PULLEY_DIAMETER_MM), count);
}
