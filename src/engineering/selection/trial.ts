import type { Inspection } from '../checks/inspect-setup.js';
import { Tally } from '../checks/tally.js';
import type { Setup } from '../setup.js';
import { drivePrice } from '../supply/price.js';
import { countConcerns } from './concerns.js';
import { driveMassKg } from './drive-mass.js';

/** A setup with its verdict. What only some orders compare is worked out when they ask. */
export class Trial<S extends Setup = Setup> {
  readonly tally = new Tally();
  private concerns = -1;
  private mass = -1;
  private cost = -1;

  constructor(
    readonly setup: S,
    inspect: Inspection<S>,
  ) {
    inspect(setup, this.tally);
  }

  get concernCount(): number {
    if (this.concerns < 0) this.concerns = countConcerns(this.setup);
    return this.concerns;
  }

  get massKg(): number {
    if (this.mass < 0) this.mass = driveMassKg(this.setup);
    return this.mass;
  }

  /** Of one belt and its pulleys, in minor units; Infinity if a part has no price. */
  get price(): number {
    if (this.cost < 0) this.cost = Number(drivePrice(this.setup) ?? Infinity);
    return this.cost;
  }
}
