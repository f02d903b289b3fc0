// A dear query runs one resolver at a time, and other requests are served in between.
import { setImmediate } from 'node:timers/promises';
import { isIntrospectionType, isObjectType, type GraphQLSchema } from 'graphql';

/** One request's queue. */
export class Turns {
  private last: Promise<void> = Promise.resolve();

  next(): Promise<void> {
    return (this.last = this.last.then(() => setImmediate()));
  }
}

/** Makes every field that has a resolver wait for its turn, if the context has `turns`. */
export function takingTurns(schema: GraphQLSchema): GraphQLSchema {
  const fields = Object.values(schema.getTypeMap())
    .filter((type) => !isIntrospectionType(type))
    .flatMap((type) => (isObjectType(type) ? Object.values(type.getFields()) : []));
  for (const field of fields) {
    const { resolve } = field;
    if (!resolve) continue;
    field.resolve = (root, args, context: { turns?: Turns }, info) =>
      context.turns
        ? context.turns.next().then(() => resolve(root, args, context, info))
        : resolve(root, args, context, info);
  }
  return schema;
}
