import { Arg, Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { filterBelts } from '../../engineering/input/codes.js';
import type { Context } from '../context.js';
import { CursorArgs } from '../page-args.js';
import { BeltConnectionType, connectionOf } from './belt-connection.js';
import { BeltFilterInput } from './belt-filter.js';
import { BeltType } from './belt-type.js';
import { FamilyType, ProfileType } from './profile-types.js';

@Resolver()
export class CatalogueResolver {
  @Query(() => [FamilyType], { description: 'Every product range, in order of code.' })
  families(@Ctx() { catalogue }: Context): readonly FamilyType[] {
    return catalogue.data.families;
  }

  @Query(() => [ProfileType], { description: 'Every tooth profile, in order of code.' })
  profiles(@Ctx() { catalogue }: Context): readonly ProfileType[] {
    return catalogue.data.profiles;
  }

  @Query(() => BeltType, { nullable: true, description: 'One belt, or null for an unknown code.' })
  belt(
    @Arg('code', () => String, { description: 'Codes match in any letter case.' }) code: string,
    @Ctx() { catalogue }: Context,
  ): BeltType | null {
    return catalogue.belt(code) ?? null;
  }

  @Query(() => BeltConnectionType, { description: 'The belts in the catalogue.' })
  belts(
    @Arg('filter', () => BeltFilterInput, { nullable: true, description: 'All belts by default.' })
    filter: BeltFilterInput | null | undefined,
    @Args(() => CursorArgs) page: CursorArgs,
    @Ctx() { catalogue }: Context,
  ): BeltConnectionType {
    return connectionOf(filterBelts(catalogue, filter), page);
  }
}

@Resolver(() => FamilyType)
export class FamilyResolver {
  @FieldResolver(() => BeltConnectionType, { description: 'The belts of this family.' })
  belts(
    @Root() { code }: FamilyType,
    @Args(() => CursorArgs) page: CursorArgs,
    @Ctx() { catalogue }: Context,
  ): BeltConnectionType {
    return connectionOf(filterBelts(catalogue, { families: [code] }), page);
  }
}

@Resolver(() => ProfileType)
export class ProfileResolver {
  @FieldResolver(() => BeltConnectionType, { description: 'The belts with this profile.' })
  belts(
    @Root() { code }: ProfileType,
    @Args(() => CursorArgs) page: CursorArgs,
    @Ctx() { catalogue }: Context,
  ): BeltConnectionType {
    return connectionOf(filterBelts(catalogue, { profiles: [code] }), page);
  }
}
