import { Arg, FieldResolver, Float, Int, Resolver, Root } from 'type-graphql';
import { Catalogue } from '../../catalogue/catalogue.js';
import { codeKey, NO_DATA, type Variant } from '../../catalogue/data.js';
import { isRefusal } from '../../engineering/checks/rule.js';
import { capacityCurve } from '../../engineering/rating/capacity-curve.js';
import { giveWay } from '../../give-way.js';
import { BeltType } from '../catalogue/belt-type.js';
import { VariantEnum } from '../catalogue/enums.js';
import { Optional, Output, Required } from '../decorators.js';
import { CapacityCurveType } from '../rating/rating-types.js';
import { CatalogueWriteType } from './types.js';

@Output('SizeCurve', 'The curve of one variant and width, wrapped half round a pulley.')
class SizeCurveType {
  @Required(() => VariantEnum, 'One that the belt is made in.')
  readonly variant!: Variant;

  @Required(() => Float, 'A listed width.')
  readonly widthMm!: number;

  @Required(() => Int, "The belt's minPulleyTeeth.")
  readonly pulleyTeeth!: number;

  @Optional(() => CapacityCurveType, 'Null where capacityCurve would give a Refusal.')
  readonly curve!: CapacityCurveType | null;
}

@Output('WrittenBelt', 'A belt as a write leaves it, or would in a dry run.')
class WrittenBeltType {
  @Required(() => BeltType, 'The belts listed under its family and profile are the stored ones.')
  readonly belt!: BeltType;

  @Required(() => [SizeCurveType], 'One for each variant and listed width.')
  readonly sizeCurves!: readonly SizeCurveType[];
}

@Resolver(() => CatalogueWriteType)
export class WrittenBeltResolver {
  @FieldResolver(() => WrittenBeltType, {
    nullable: true,
    description: 'The tables and curves of one belt after the write. Null if there is none.',
  })
  async writtenBelt(
    @Root() { after, changes }: CatalogueWriteType,
    @Arg('code', () => String, {
      nullable: true,
      description: 'By default, the first that is added or changed.',
    })
    code: string | null | undefined,
  ): Promise<WrittenBeltType | null> {
    const first = changes.find(({ entity, kind }) => entity === 'BELT' && kind !== 'REMOVED');
    const key = codeKey(code ?? first?.code ?? '');
    const belts = after.belts.filter((each) => codeKey(each.code) === key);
    // Of this belt alone, since indexing them all would hold the event loop.
    const { families, profiles } = after;
    const catalogue = new Catalogue({ ...NO_DATA, families, profiles, belts });
    const [belt] = catalogue.belts;
    if (!belt) return null;
    const sizeCurves: SizeCurveType[] = [];
    for (const { variant, sizes } of belt.offers) {
      for (const { widthMm } of sizes) {
        // The cost limit knows only stored belts, and this one may have far longer tables.
        await giveWay();
        const size = { variant, widthMm, pulleyTeeth: belt.minPulleyTeeth };
        const curve = capacityCurve(catalogue, { belt: belt.code, ...size });
        sizeCurves.push({ ...size, curve: isRefusal(curve) ? null : curve });
      }
    }
    return { belt, sizeCurves };
  }
}
