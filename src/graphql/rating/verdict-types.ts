import type { GraphQLUnionType } from 'graphql';
import { createUnionType, Float, Int, type ClassType } from 'type-graphql';
import { isRefusal } from '../../engineering/checks/rule.js';
import type { Bound, Check, Reason, ReasonCode, Refusal } from '../../engineering/checks/rule.js';
import type { Notice, NoticeCode } from '../../engineering/notices.js';
import { Optional, Output, Required } from '../decorators.js';
import { BoundEnum, NoticeCodeEnum, ReasonCodeEnum } from './enums.js';

@Output('Reason', 'One limit that is broken.')
export class ReasonType implements Reason {
  @Required(() => ReasonCodeEnum, 'The kind of limit, for programs.')
  readonly code!: ReasonCode;

  @Required(() => String, 'A whole sentence with both figures and their unit.')
  readonly message!: string;

  @Required(() => String, 'What was checked, such as the outside idler or the starting load.')
  readonly subject!: string;

  @Optional(() => Float, 'The figure found; null where the check is a plain yes or no.')
  readonly actual!: number | null;

  @Optional(() => Float, 'The figure allowed.')
  readonly limit!: number | null;

  @Optional(() => String, 'Of both figures.')
  readonly unit!: string | null;

  @Optional(() => [Int], 'In a layout, the wheels that it speaks of, counted from 0.')
  readonly wheels?: readonly number[];
}

@Output('Check', 'One comparison with a limit, passed or not.')
export class CheckType extends ReasonType implements Check {
  @Required(() => Boolean, 'The verdict.')
  readonly passed!: boolean;

  @Optional(() => BoundEnum, 'Whether the limit is a minimum or a maximum.')
  readonly bound!: Bound | null;
}

@Output('Notice', 'Something to know that does not fail the belt.')
export class NoticeType implements Notice {
  @Required(() => NoticeCodeEnum, 'Its kind, for programs.')
  readonly code!: NoticeCode;

  @Required(() => String, 'In whole sentences.')
  readonly message!: string;
}

@Output('Refusal', 'A sound question whose answer is no.')
export class RefusalType implements Refusal {
  @Required(() => [ReasonType], 'All of them.')
  readonly reasons!: readonly ReasonType[];
}

/** The union of an answer and a refusal, named `<name>Result`. */
export function orRefusal(name: string, answer: ClassType, answerName: string): symbol {
  return createUnionType({
    name: `${name}Result`,
    description: `A ${answerName}, or the reasons why there is none.`,
    types: () => [answer, RefusalType],
  }) as unknown as symbol;
}

/** Set on the built schema, because TypeGraphQL's own is asynchronous and graphql-jit cannot wait. */
export function resolveRefusals(union: GraphQLUnionType): void {
  const answer = union.getTypes().find(({ name }) => name !== 'Refusal');
  union.resolveType = (result: object) => (isRefusal(result) ? 'Refusal' : answer?.name);
}
