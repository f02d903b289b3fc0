import { Arg, Args, Ctx, Int, Query, Resolver } from 'type-graphql';
import { readPage } from '../../engineering/input/page.js';
import { isGiven } from '../../engineering/input/values.js';
import type { Context } from '../context.js';
import { Output, Required } from '../decorators.js';
import { OffsetArgs } from '../page-args.js';

@Output('Revision', 'One saved change to the catalogue.')
export class RevisionType {
  @Required(() => Int, 'Counts up from 1.')
  readonly number!: number;

  @Required(() => String, 'ISO 8601, in UTC.')
  readonly createdAt!: string;

  @Required(() => String, 'What was added, changed and removed.')
  readonly summary!: string;
}

@Resolver()
export class RevisionResolver {
  @Query(() => RevisionType, {
    nullable: true,
    description: 'One revision of the catalogue, or null for an unknown number.',
  })
  revision(
    @Arg('number', () => Int, { nullable: true, description: 'The one in force by default.' })
    number: number | null | undefined,
    @Ctx() { catalogue }: Context,
  ): RevisionType | null {
    if (!isGiven(number)) return catalogue.revision;
    return catalogue.revisions.findLast((revision) => revision.number === number) ?? null;
  }

  @Query(() => [RevisionType], { description: "The catalogue's history, newest first." })
  revisions(
    @Args(() => OffsetArgs) page: OffsetArgs,
    @Ctx() { catalogue }: Context,
  ): RevisionType[] {
    return catalogue.revisions.toReversed().slice(...readPage(page));
  }
}
