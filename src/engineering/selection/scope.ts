import type { Belt } from '../../catalogue/belt.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { VARIANTS, type Variant } from '../../catalogue/data.js';
import { filterBelts, readList, type BeltFilter } from '../input/codes.js';
import { readConditions, type ConditionsInput } from '../input/conditions.js';
import { oneOf, optionalPositive, type Maybe } from '../input/values.js';
import { readServiceFactor } from '../service-factor.js';
import type { ServiceFactor, ServiceFactorInput } from '../service-factor.js';
import type { Conditions } from '../setup.js';
import { RANK_ORDERS, type RankOrder } from './order.js';

/** The fields that every selection takes. */
export interface SelectionInput extends ConditionsInput, ServiceFactorInput {
  readonly variants?: Maybe<readonly Variant[]>;
  readonly filter?: Maybe<BeltFilter>;
  readonly maxWidthMm?: Maybe<number>;
  readonly stockPulleysOnly?: Maybe<boolean>;
  /** LIGHTEST by default. */
  readonly orderBy?: Maybe<RankOrder>;
}

/** What a selection considers, and how it orders the result. */
export interface Scope {
  readonly catalogueRevision: number;
  readonly belts: readonly Belt[];
  /** Null for every variant that suits the job. */
  readonly variants: ReadonlySet<Variant> | null;
  readonly maxWidthMm: number;
  readonly conditions: Conditions;
  readonly serviceFactor: ServiceFactor;
  readonly order: RankOrder;
  readonly allWidths: boolean;
}

export function readScope(catalogue: Catalogue, input: SelectionInput, allWidths = false): Scope {
  const conditions = readConditions(input, input.stockPulleysOnly ?? false);
  return {
    catalogueRevision: catalogue.revision.number,
    belts: filterBelts(catalogue, input.filter),
    variants: readList('variants', input.variants, (name, field) => oneOf(field, name, VARIANTS)),
    maxWidthMm: optionalPositive('maxWidthMm', input.maxWidthMm) ?? Infinity,
    conditions,
    serviceFactor: readServiceFactor(input, conditions),
    order: oneOf('orderBy', input.orderBy ?? 'LIGHTEST', RANK_ORDERS),
    allWidths,
  };
}
