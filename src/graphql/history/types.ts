import { Args, ArgsType, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import type { ChangeKind, Entity } from '../../catalogue/changes.js';
import type { DifferencePages, RecordDelta, StrongerBelt } from '../../catalogue/history.js';
import { readPage } from '../../engineering/input/page.js';
import { figuresOf, type FigureChange } from '../../history/figure-changes.js';
import { Optional, Output, Required } from '../decorators.js';
import { OffsetArgs } from '../page-args.js';
import { ChangeKindEnum, EntityEnum } from '../upkeep/enums.js';
import { withErrorCodes } from '../upkeep/write.js';

@Output('FigureChange', 'One figure or text, before and after.')
class FigureChangeType implements FigureChange {
  @Optional(() => String, 'Such as "width 25 mm, variant V". Null for the record\'s own fields.')
  readonly place!: string | null;

  @Required(() => String, 'As the JSON format names it, such as allowableCordForceN.')
  readonly field!: string;

  @Required(() => String, 'The same in words, such as "allowable cord force".')
  readonly label!: string;

  @Optional(() => String, 'For money, its currency. Null for a count or a text.')
  readonly unit!: string | null;

  @Optional(() => String, 'Exact, with a decimal point. Null where there was none.')
  readonly old!: string | null;

  @Optional(() => String, 'Null where there is none any more.')
  readonly new!: string | null;
}

@Output('RecordDifference', 'How one family, profile or belt differs.')
class RecordDifferenceType {
  @Required(() => ChangeKindEnum, 'What happened to it.')
  readonly kind!: ChangeKind;

  @Required(() => EntityEnum, 'What it is.')
  readonly entity!: Entity;

  @Required(() => String, 'Its code.')
  readonly code!: string;

  @Required(() => Int, 'How many of its figures differ.')
  readonly figureCount!: number;
}

@Output('StrongerBelt', 'A belt that passes where it did not before. Check it against its sheet.')
class StrongerBeltType implements StrongerBelt {
  @Required(() => String, 'Its code.')
  readonly code!: string;

  @Required(() => [String], 'A sentence for each rating that is higher, or limit that is looser.')
  readonly reasons!: readonly string[];
}

@Output('Difference', 'What a write changes, figure by figure.')
export class DifferenceType {
  @Required(() => Int, 'How many families, profiles and belts differ.')
  readonly recordCount!: number;

  @Required(() => Int, 'How many figures differ in all of them.')
  readonly figureCount!: number;

  @Required(() => Int, 'How many belts became stronger.')
  readonly strongerBeltCount!: number;
}

@Resolver(() => RecordDifferenceType)
export class RecordDifferenceResolver {
  @FieldResolver(() => [FigureChangeType], {
    description: 'Those that differ; all that it has, if it is added or removed.',
  })
  figures(@Root() record: RecordDelta, @Args(() => OffsetArgs) page: OffsetArgs): FigureChange[] {
    return figuresOf(record, readPage(page));
  }
}

@ArgsType()
class RecordsArgs extends OffsetArgs {
  @Optional(() => String, 'Only those of this code.')
  readonly code?: string | null;
}

@Resolver(() => DifferenceType)
export class DifferenceResolver {
  @FieldResolver(() => [RecordDifferenceType], {
    description: 'The changed ones first, then the removed and the added.',
  })
  records(
    @Root() pages: DifferencePages,
    @Args(() => RecordsArgs) { code, ...page }: RecordsArgs,
  ): Promise<readonly RecordDelta[]> {
    return withErrorCodes(() => pages.records(readPage(page), code));
  }

  @FieldResolver(() => [StrongerBeltType], {
    description: 'By their own change or that of their profile, in order of code.',
  })
  strongerBelts(
    @Root() pages: DifferencePages,
    @Args(() => OffsetArgs) page: OffsetArgs,
  ): Promise<readonly StrongerBelt[]> {
    return withErrorCodes(() => pages.strongerBelts(readPage(page)));
  }
}
