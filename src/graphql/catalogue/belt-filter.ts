import type { Cord } from '../../catalogue/data.js';
import type { BeltFilter } from '../../engineering/input/codes.js';
import { Input, Optional } from '../decorators.js';
import { CordEnum } from './enums.js';

@Input('BeltFilter', 'A belt must meet every field given, and any one entry of a list.')
export class BeltFilterInput implements BeltFilter {
  @Optional(() => [String], 'Belt codes, in any letter case.')
  readonly belts?: readonly string[] | null;

  @Optional(() => [String], 'Family codes, in any letter case.')
  readonly families?: readonly string[] | null;

  @Optional(() => [String], 'Profile codes, in any letter case.')
  readonly profiles?: readonly string[] | null;

  @Optional(() => [String], "Makers' names, in any letter case.")
  readonly manufacturers?: readonly string[] | null;

  @Optional(() => [CordEnum], 'Cord materials.')
  readonly cords?: readonly Cord[] | null;

  @Optional(() => Boolean, 'True for belts with a V guide only, false for those without.')
  readonly guided?: boolean | null;
}
