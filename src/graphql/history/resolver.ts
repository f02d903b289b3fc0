import { Arg, Args, ArgsType, Ctx, Int, Mutation, Query, Resolver } from 'type-graphql';
import { oldestRestorable, type DifferencePages } from '../../catalogue/history.js';
import { restoreInJob } from '../../exchange/jobs/in-job.js';
import type { Context } from '../context.js';
import { Required } from '../decorators.js';
import { WriteArgs } from '../upkeep/args.js';
import { CatalogueWriteType } from '../upkeep/types.js';
import { requireAdmin, withErrorCodes, write } from '../upkeep/write.js';
import { DifferenceType } from './types.js';

@ArgsType()
class RestoreArgs extends WriteArgs {
  @Required(() => Int, 'The number of the revision to bring back.')
  readonly revision!: number;
}

@Resolver()
export class HistoryResolver {
  @Query(() => Int, {
    description: 'This revision and all later ones can be restored and exported.',
  })
  oldestRestorableRevision(@Ctx() { catalogue }: Context): number {
    return oldestRestorable(catalogue.revisions);
  }

  @Query(() => DifferenceType, {
    nullable: true,
    description:
      'What a revision changed. Null if a version that kept no figures saved it. Needs the admin token.',
  })
  revisionDifference(
    @Arg('revision', () => Int, { description: 'Its number.' }) revision: number,
    @Ctx() context: Context,
  ): Promise<DifferencePages | null> {
    requireAdmin(context);
    return withErrorCodes(() => context.store.historyOf(context.catalogue).differenceOf(revision));
  }

  @Mutation(() => CatalogueWriteType, {
    description: 'Brings back the catalogue as it was at a revision, as a new revision.',
  })
  restoreRevision(
    @Args(() => RestoreArgs) args: RestoreArgs,
    @Ctx() context: Context,
  ): Promise<CatalogueWriteType> {
    const { revision, dryRun, expectedRevision } = args;
    const options = { dryRun, expectedRevision, restores: revision };
    return write(context, options, () => restoreInJob(revision));
  }
}
