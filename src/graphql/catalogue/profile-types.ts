import { Float, Int } from 'type-graphql';
import type { FamilyData, GuideData, ProfileData, StockPulleyData } from '../../catalogue/data.js';
import { Optional, Output, Required } from '../decorators.js';

@Output('BeltFamily', "One maker's product range.")
export class FamilyType implements FamilyData {
  @Required(() => String, 'ALPHA-LV or ALPHA-FLEX in the built-in catalogue.')
  readonly code!: string;

  @Required(() => String, 'The name that the maker uses.')
  readonly name!: string;

  @Required(() => String, 'Who makes it.')
  readonly manufacturer!: string;
}

@Output('Guide', 'A V-shaped rib along the teeth that keeps the belt on track. It carries no load.')
export class GuideType implements GuideData {
  @Required(() => Float, "At its base. The teeth are rated on the belt's width less this.")
  readonly widthMm!: number;

  @Required(() => Float, 'From its base to its tip.')
  readonly heightMm!: number;

  @Required(() => Float, 'Between its flanks.')
  readonly angleDeg!: number;
}

@Output('StockPulley', 'A tooth count that can be bought off the shelf.')
export class StockPulleyType implements StockPulleyData {
  @Required(() => Int, 'The number of teeth.')
  readonly teeth!: number;

  @Optional(() => Float, 'The widest belt that it is stocked for; null for every width.')
  readonly maxBeltWidthMm!: number | null;
}

@Output('Profile', 'A tooth shape and pitch. Belts of one profile run on the same pulleys.')
export class ProfileType implements ProfileData {
  @Required(() => String, 'For example AT10.')
  readonly code!: string;

  @Required(() => Float, 'From one tooth to the next.')
  readonly pitchMm!: number;

  @Optional(() => Float, 'From root to tip.')
  readonly toothHeightMm!: number | null;

  @Optional(() => Float, 'Along the belt, at the tip.')
  readonly toothTipWidthMm!: number | null;

  @Optional(() => Float, 'Between the two flanks of a tooth.')
  readonly flankAngleDeg!: number | null;

  @Optional(() => GuideType, 'Null for a belt with no guide.')
  readonly guide!: GuideType | null;

  @Optional(() => String, 'Who lists the stock pulleys.')
  readonly stockPulleySource!: string | null;

  @Required(() => [StockPulleyType], 'From small to large; empty when the stock is unknown.')
  readonly stockPulleys!: readonly StockPulleyType[];
}
