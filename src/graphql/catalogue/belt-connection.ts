import { Int } from 'type-graphql';
import type { Belt } from '../../catalogue/belt.js';
import { byCode } from '../../catalogue/data.js';
import { readPageSize } from '../../engineering/input/page.js';
import { InputError, isGiven } from '../../engineering/input/values.js';
import { Optional, Output, Required } from '../decorators.js';
import type { CursorArgs } from '../page-args.js';
import { BeltType } from './belt-type.js';

@Output('PageInfo', 'Where a page ends.')
export class PageInfoType {
  @Required(() => Boolean, 'Whether more follow.')
  readonly hasNextPage!: boolean;

  @Optional(() => String, 'Give it as `after` for the next page; null on an empty page.')
  readonly endCursor!: string | null;
}

@Output('BeltConnection', 'A page of belts, in order of code.')
export class BeltConnectionType {
  @Required(() => [BeltType], 'The belts on this page.')
  readonly nodes!: readonly BeltType[];

  @Required(() => Int, 'On all pages together.')
  readonly totalCount!: number;

  @Required(() => PageInfoType, 'How to go on.')
  readonly pageInfo!: PageInfoType;
}

// A cursor names a code, not a place, so it stays good while the catalogue changes.
const CURSOR_PREFIX = 'belt:';
/** More than any belt's code has. */
const LONGEST_CODE = 200;

export function connectionOf(
  belts: readonly Belt[],
  { first, after }: CursorArgs,
): BeltConnectionType {
  const last = isGiven(after) ? { code: codeOf(after) } : null;
  const rest = last ? belts.filter((belt) => byCode(belt, last) > 0) : belts;
  const nodes = rest.slice(0, readPageSize(first));
  const end = nodes.at(-1);
  return {
    nodes,
    totalCount: belts.length,
    pageInfo: {
      hasNextPage: rest.length > nodes.length,
      endCursor: end ? cursorOf(end.code) : null,
    },
  };
}

function cursorOf(code: string): string {
  return Buffer.from(CURSOR_PREFIX + code).toString('base64url');
}

function codeOf(cursor: string): string {
  const code = Buffer.from(cursor, 'base64url').toString().slice(CURSOR_PREFIX.length);
  if (code !== '' && code.length <= LONGEST_CODE && cursorOf(code) === cursor) return code;
  throw new InputError('after', 'is not a cursor: give the endCursor of the page before.');
}
