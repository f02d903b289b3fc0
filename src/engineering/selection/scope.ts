import type { Belt, Offer } from '../../catalogue/belt.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { VARIANTS, type Variant } from '../../catalogue/data.js';
import { filterBelts, readList, type BeltFilter } from '../input/codes.js';
import type { ConditionsInput } from '../input/conditions.js';
import { InputError, oneOf, optionalPositive, type Maybe } from '../input/values.js';
import { fitsMachine } from '../machine.js';
import { readServiceFactor } from '../service-factor.js';
import type { ServiceFactor } from '../service-factor.js';
import type { Conditions } from '../setup.js';
import { ORDERS, RANK_ORDERS, type Order, type RankOrder } from './order.js';

/** The fields that every selection takes. */
export interface SelectionInput extends ConditionsInput {
  readonly variants?: Maybe<readonly Variant[]>;
  readonly filter?: Maybe<BeltFilter>;
  readonly maxWidthMm?: Maybe<number>;
  readonly stockPulleysOnly?: Maybe<boolean>;
  /** LIGHTEST by default. */
  readonly orderBy?: Maybe<RankOrder>;
}

/** What a selection considers, and how it orders the result. */
export interface Scope {
  readonly catalogue: Catalogue;
  readonly belts: readonly Belt[];
  /** Null for every variant that suits the job. */
  readonly variants: ReadonlySet<Variant> | null;
  readonly maxWidthMm: number;
  readonly conditions: Conditions;
  readonly serviceFactor: ServiceFactor;
  readonly order: Order;
  readonly allWidths: boolean;
}

export class PricesHiddenError extends InputError {
  constructor() {
    super('orderBy', 'cannot be CHEAPEST without access to prices.');
  }
}

export function readScope(
  catalogue: Catalogue,
  input: SelectionInput,
  conditions: Conditions,
  allWidths = false,
): Scope {
  if (input.orderBy === 'CHEAPEST' && !catalogue.prices) throw new PricesHiddenError();
  return {
    catalogue,
    belts: filterBelts(catalogue, input.filter),
    variants: readList('variants', input.variants, (name, field) => oneOf(field, name, VARIANTS)),
    maxWidthMm: optionalPositive('maxWidthMm', input.maxWidthMm) ?? Infinity,
    conditions: { ...conditions, prices: catalogue.prices },
    serviceFactor: readServiceFactor(input, conditions),
    order: ORDERS[oneOf('orderBy', input.orderBy ?? 'LIGHTEST', RANK_ORDERS)],
    allWidths,
  };
}

export function isConsidered({ variant }: Offer, { variants, conditions }: Scope): boolean {
  return variants?.has(variant) ?? fitsMachine(variant, conditions.machine);
}
