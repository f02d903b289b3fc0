import type { Setup } from '../setup.js';
import { inspectCapacity } from './capacity.js';
import { inspectConditions } from './conditions.js';
import { inspectBeltSpeed, inspectContact } from './pulley.js';
import type { Inspector } from './rule.js';
import { inspectSupply } from './supply.js';

export type Inspection<S extends Setup> = (setup: S, inspector: Inspector) => void;

/** The checks that every loaded belt must pass. Drives, axes and conveyors add their layout's. */
export function inspectSetup(setup: Setup, inspector: Inspector): void {
  inspectContact(setup.pulley, inspector);
  if (setup.partner) inspectContact(setup.partner, inspector);
  inspectBeltSpeed(setup.pulley, inspector);
  inspectConditions(setup.offer.belt, setup.conditions, inspector);
  inspectSupply(setup, inspector);
  inspectCapacity(setup, inspector);
}
