import { Float, Int } from 'type-graphql';
import type { Cord, Fabric, Variant } from '../../catalogue/data.js';
import type { Comparison } from '../../engineering/designation/comparison.js';
import type { Alternative, BeltSize } from '../../engineering/designation/identify-belt.js';
import { BeltType } from '../catalogue/belt-type.js';
import { CordEnum, FabricEnum, VariantEnum } from '../catalogue/enums.js';
import { Optional, Output, Required } from '../decorators.js';
import { NoticeType, ReasonType } from '../rating/verdict-types.js';
import { CATALOGUE_REVISION } from '../selection/selection-types.js';
import { MoneyType, PartsListType } from './parts-types.js';

@Output('BeltSizeFields', 'Shared fields.')
abstract class BeltSizeFields implements BeltSize {
  @Required(() => String, 'The tooth profile, such as AT10.')
  readonly profile!: string;

  @Required(() => Float, 'Of that profile.')
  readonly pitchMm!: number;

  @Optional(() => Float, 'Null where the designation gives none.')
  readonly widthMm!: number | null;

  @Optional(() => Float, 'Null where the designation gives none.')
  readonly lengthMm!: number | null;

  @Optional(() => Int, 'Null also where the length is no whole number of teeth.')
  readonly beltTeeth!: number | null;

  @Required(() => String, 'How it was read, in words.')
  readonly description!: string;
}

@Output('Reading', 'One of several ways to read a designation.')
export class AlternativeType extends BeltSizeFields implements Alternative {
  @Required(() => String, 'Ask again with this, which can be read only so.')
  readonly designation!: string;
}

@Output('Comparison', 'How a replacement stands beside the original, whatever the drive.')
export class ComparisonType implements Comparison {
  @Required(
    () => Float,
    "What its teeth carry over what the original's do: the least at any speed and mesh.",
  )
  readonly toothCapacityShare!: number;

  @Required(() => Float, "Its allowable cord force over the original's.")
  readonly cordCapacityShare!: number;

  @Required(
    () => [ReasonType],
    "Each limit that is stricter. The actual figure is its own, and the limit the original's.",
  )
  readonly stricter!: readonly ReasonType[];

  @Required(() => Boolean, 'True only if it is no weaker, and nowhere stricter.')
  readonly isEquivalent!: boolean;
}

@Output('Replacement', 'A belt of the same profile that is made in that width and length.')
export class ReplacementType {
  @Required(() => BeltType, 'Its data sheet.')
  readonly belt!: BeltType;

  @Required(() => VariantEnum, 'How it is made up.')
  readonly variant!: Variant;

  @Required(() => [Float], 'The width asked for, or else all that are made in the length.')
  readonly widthsMm!: readonly number[];

  @Optional(() => Float, 'As asked for.')
  readonly lengthMm!: number | null;

  @Optional(() => String, 'Null unless width and length are known, and the catalogue holds a code.')
  readonly orderCode!: string | null;

  @Optional(() => Float, 'Null unless the width is known.')
  readonly allowableCordForceN!: number | null;

  @Optional(
    () => MoneyType,
    'Of one belt. Null unless width and length are known, it has a price, and the caller may see prices.',
  )
  readonly price!: MoneyType | null;

  @Required(() => PartsListType, 'The belt alone.')
  readonly partsList!: PartsListType;

  @Required(() => Boolean, 'Whether it is the very belt that the designation names.')
  readonly isOriginal!: boolean;

  @Optional(() => ComparisonType, 'Null unless the designation names a belt of the catalogue.')
  readonly comparison!: ComparisonType | null;

  @Required(() => [NoticeType], 'What to know before offering it.')
  readonly notices!: readonly NoticeType[];
}

@Output('Identification', 'What a designation means, and what can be supplied in its place.')
export class IdentificationType extends BeltSizeFields {
  @Required(() => Int, CATALOGUE_REVISION)
  readonly catalogueRevision!: number;

  @Optional(() => VariantEnum, 'The make-up, where the designation tells.')
  readonly variant!: Variant | null;

  @Optional(() => CordEnum, 'Where the designation tells.')
  readonly cord!: Cord | null;

  @Optional(() => FabricEnum, 'Where the designation tells.')
  readonly fabric!: Fabric | null;

  @Optional(() => BeltType, "The catalogue's belt that it names, if it names one.")
  readonly belt!: BeltType | null;

  @Required(
    () => [String],
    'Words and figures that meant nothing, in upper case. One may name a coating or special form.',
  )
  readonly ignored!: readonly string[];

  @Optional(
    () => String,
    'Given where it can be read in several ways. The figures are then the likeliest, and no belt is offered.',
  )
  readonly question!: string | null;

  @Required(() => [AlternativeType], 'Those ways; empty where there is only one.')
  readonly alternatives!: readonly AlternativeType[];

  @Required(
    () => [ReplacementType],
    'One page: the original, its equals, then the nearest in strength.',
  )
  readonly replacements!: readonly ReplacementType[];

  @Required(() => Int, 'The replacements on all pages together.')
  readonly totalCount!: number;

  @Required(() => Int, 'The belts and variants of that profile that cannot be supplied.')
  readonly rejectedCount!: number;

  @Required(() => [NoticeType], 'What to know about the answer as a whole.')
  readonly notices!: readonly NoticeType[];
}
