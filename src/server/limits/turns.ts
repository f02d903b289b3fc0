// A dear query runs one resolver at a time, and other requests are served in between.
import { setImmediate } from 'node:timers/promises';
import { defaultFieldResolver, isIntrospectionType, isObjectType } from 'graphql';
import type { GraphQLSchema } from 'graphql';

/** Another request takes one round of the event loop each to be read, answered and written. */
async function letRequestsThrough(): Promise<void> {
  for (let round = 0; round < 3; round++) await setImmediate();
}

/** One request's queue. */
export class Turns {
  private last: Promise<void> = Promise.resolve();

  constructor(private readonly onTurn: () => void) {}

  /**
   * Not a plain promise: graphql-jit reads a result's fields in its callback, and if a getter threw
   * there it would never answer. So what the callback throws counts as the resolver's failure.
   */
  take(resolve: () => unknown): Pick<Promise<unknown>, 'then'> {
    this.last = this.last.then(letRequestsThrough).then(this.onTurn);
    const result = this.last.then(resolve);
    return { then: (use, fail) => result.then(use).catch(fail) };
  }
}

/** Makes every field whose resolver does work wait for its turn, if the context has `turns`. */
export function takingTurns(schema: GraphQLSchema): GraphQLSchema {
  const types = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => !isIntrospectionType(type));
  // Counting a selection's belts can take as long as finding its page, so it gets a turn of its own.
  for (const { totalCount, rejectedCount } of types.map((type) => type.getFields())) {
    if (!totalCount || !rejectedCount) continue;
    totalCount.resolve ??= defaultFieldResolver;
    rejectedCount.resolve ??= defaultFieldResolver;
  }
  const fields = types.flatMap((type) => Object.values(type.getFields()));
  for (const field of fields) {
    const { resolve } = field;
    if (!resolve || field.extensions.isPlainRead) continue;
    field.resolve = (root, args, context: { turns?: Turns }, info) =>
      context.turns
        ? context.turns.take(() => resolve(root, args, context, info))
        : resolve(root, args, context, info);
  }
  return schema;
}
