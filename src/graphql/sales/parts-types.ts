import { Int } from 'type-graphql';
import type { Money } from '../../catalogue/prices/money.js';
import type { PartKind, PartsLine, PartsList } from '../../engineering/supply/parts-list.js';
import { defineEnum, Optional, Output, Required } from '../decorators.js';

const PartKindEnum = defineEnum<PartKind>('PartKind', 'What a line of a parts list is.', {
  BELT: 'A timing belt.',
  PULLEY: 'A toothed pulley.',
});

@Output('Money', 'An exact amount.')
export class MoneyType implements Money {
  @Required(() => String, "A decimal with the currency's number of places, such as 41.50.")
  readonly amount!: string;

  @Required(() => String, 'An ISO 4217 code, such as EUR.')
  readonly currency!: string;
}

@Output('PartsLine', 'One part, and how many are needed.')
export class PartsLineType implements PartsLine {
  @Required(() => PartKindEnum, 'What it is.')
  readonly kind!: PartKind;

  @Required(
    () => String,
    "The order code or the article's designation; where there is none, the part in words.",
  )
  readonly designation!: string;

  @Optional(() => String, "The belt's maker, or the supplier of the pulley's article.")
  readonly supplier!: string | null;

  @Required(() => Int, 'For all belts together.')
  readonly quantity!: number;

  @Optional(() => MoneyType, 'Null where it has no price, or the caller may not see prices.')
  readonly unitPrice!: Money | null;

  @Optional(() => MoneyType, 'The unit price times the quantity.')
  readonly total!: Money | null;
}

@Output('PartsList', 'The belts and toothed pulleys to order.')
export class PartsListType implements PartsList {
  @Required(() => [PartsLineType], 'The belt first. Equal pulleys share a line.')
  readonly lines!: readonly PartsLine[];

  @Optional(() => MoneyType, 'Null unless every line has a price and the caller may see prices.')
  readonly total!: Money | null;

  @Required(
    () => [String],
    'What is needed besides and is not in the total, such as plain idlers and clamping plates.',
  )
  readonly notIncluded!: readonly string[];
}
