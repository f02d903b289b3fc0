import { ArgsType, Int } from 'type-graphql';
import { MAX_PAGE_SIZE } from '../engineering/input/page.js';
import { Optional, Required } from './decorators.js';

const PAGE_SIZE = `How many to return, at most ${MAX_PAGE_SIZE}.`;

@ArgsType()
export class OffsetArgs {
  @Required(() => Int, PAGE_SIZE, 10)
  readonly first!: number;

  @Required(() => Int, 'How many to skip.', 0)
  readonly offset!: number;
}

@ArgsType()
export class CursorArgs {
  @Required(() => Int, PAGE_SIZE, 50)
  readonly first!: number;

  @Optional(() => String, 'The endCursor of the page before.')
  readonly after?: string | null;
}
