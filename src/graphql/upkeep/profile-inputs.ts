import { Float, Int } from 'type-graphql';
import { Input, Optional, Required } from '../decorators.js';

@Input('BeltFamilyInput', "One maker's product range.")
export class FamilyInput {
  @Required(() => String, 'A known code changes that family; a new one adds a family.')
  readonly code!: string;

  @Required(() => String, 'The name that the maker uses.')
  readonly name!: string;

  @Required(() => String, 'Who makes it.')
  readonly manufacturer!: string;
}

@Input('GuideInput', 'A V-shaped rib along the teeth.')
class GuideInput {
  @Required(() => Float, 'At its base.')
  readonly widthMm!: number;

  @Required(() => Float, 'From its base to its tip.')
  readonly heightMm!: number;

  @Required(() => Float, 'Between its flanks.')
  readonly angleDeg!: number;
}

@Input('StockPulleyInput', 'A tooth count that can be bought off the shelf.')
class StockPulleyInput {
  @Required(() => Int, 'The number of teeth.')
  readonly teeth!: number;

  @Optional(() => Float, 'The widest belt that it is stocked for; null for every width.')
  readonly maxBeltWidthMm?: number | null;
}

@Input(
  'ProfileInput',
  'A tooth shape and pitch. A field left out keeps its stored value, and null clears it.',
)
export class ProfileInput {
  @Required(
    () => String,
    'A known code changes that profile, for all its belts; a new one adds a profile.',
  )
  readonly code!: string;

  @Required(() => Float, 'From one tooth to the next.')
  readonly pitchMm!: number;

  @Optional(() => Float, 'From root to tip.')
  readonly toothHeightMm?: number | null;

  @Optional(() => Float, 'Along the belt, at the tip.')
  readonly toothTipWidthMm?: number | null;

  @Optional(() => Float, 'Between the two flanks of a tooth.')
  readonly flankAngleDeg?: number | null;

  @Optional(() => GuideInput, 'Null for a belt with no guide.')
  readonly guide?: GuideInput | null;

  @Optional(() => String, 'Who lists the stock pulleys.')
  readonly stockPulleySource?: string | null;

  @Optional(() => [StockPulleyInput], 'Replaces the stored list.')
  readonly stockPulleys?: readonly StockPulleyInput[] | null;
}
