import type { Setup } from '../setup.js';
import { inspectCapacity } from './capacity.js';
import { inspectConditions } from './conditions.js';
import { inspectLength } from './length.js';
import { inspectPulleySupply } from './pulley-supply.js';
import { inspectBeltSpeed, inspectContact } from './pulley.js';
import type { Inspector } from './rule.js';

export type Inspection<S extends Setup> = (setup: S, inspector: Inspector) => void;

/** The checks that every loaded belt must pass. Each machine adds those of its own layout. */
export function inspectSetup(setup: Setup, inspector: Inspector): void {
  const { offer, pulley, contacts, conditions } = setup;
  inspectContact(pulley, conditions.bendsBack, inspector);
  for (const contact of contacts) {
    if (contact !== pulley) inspectContact(contact, conditions.bendsBack, inspector);
  }
  inspectBeltSpeed(pulley, inspector);
  inspectConditions(offer.belt, conditions, inspector);
  inspectLength(setup, inspector);
  inspectPulleySupply(setup, inspector);
  inspectCapacity(setup, inspector);
}
