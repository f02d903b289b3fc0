import { Arg, Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import {
  searchReplacements,
  type Identification,
} from '../../engineering/designation/identify-belt.js';
import { paced, type Context, type Paced } from '../context.js';
import { OffsetArgs } from '../page-args.js';
import { RejectionType } from '../selection/selection-types.js';
import { IdentificationType } from './identification-types.js';

@Resolver(() => IdentificationType)
export class IdentificationResolver {
  @Query(() => IdentificationType, {
    description: 'Reads a designation, and lists what the catalogue can supply in its place.',
  })
  identifyBelt(
    @Arg('designation', () => String, {
      description: 'As printed or typed, such as "25 T10/1250".',
    })
    designation: string,
    @Args(() => OffsetArgs) page: OffsetArgs,
    @Ctx() context: Context,
  ): Paced<IdentificationType> {
    return paced(context, searchReplacements(context.catalogue, designation, page));
  }

  @FieldResolver(() => [RejectionType], {
    description: 'The belts of that profile that cannot be supplied, and why.',
  })
  rejected(
    @Root() identification: Identification,
    @Args(() => OffsetArgs) page: OffsetArgs,
  ): RejectionType[] {
    return identification.rejected(page);
  }
}
