// Other requests are served between the slices of a long search, and the resolvers of a dear query.
import { isIntrospectionType, isObjectType, type GraphQLSchema } from 'graphql';
import type { Work } from '../../engineering/work.js';
import { giveWay } from '../../give-way.js';
import type { Paced } from '../../graphql/context.js';

/** Long enough that nearly every search ends within its first. */
const SLICE_MS = 20;

function runSlice<T>(work: Work<T>): IteratorResult<void, T> {
  const end = performance.now() + SLICE_MS;
  for (;;) {
    const step = work.next();
    if (step.done || performance.now() >= end) return step;
  }
}

/** One request's queue. */
export class Turns {
  private last: Promise<void> | undefined;

  /** A query that is not dear becomes so once a search outlasts a slice. */
  constructor(
    public isDear: boolean,
    private readonly onTurn: () => void,
  ) {}

  /**
   * Not a plain promise: graphql-jit reads a result's fields in its callback, and if a getter threw
   * there it would never answer. So what the callback throws counts as the resolver's failure.
   */
  take<T>(resolve: () => Paced<T>): Pick<Promise<T>, 'then'> {
    this.last = (this.last ?? Promise.resolve()).then(giveWay).then(this.onTurn);
    const result = this.last.then<T>(resolve);
    return { then: (use, fail) => result.then(use).catch(fail) };
  }

  pace<T>(work: Work<T>): Paced<T> {
    const step = runSlice(work);
    if (step.done) return step.value;
    this.isDear = true;
    return this.take(() => this.pace(work));
  }
}

/** Makes every field whose resolver does work wait for its turn, if the query is dear. */
export function takingTurns(schema: GraphQLSchema): GraphQLSchema {
  const fields = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => !isIntrospectionType(type))
    .flatMap((type) => Object.values(type.getFields()));
  for (const field of fields) {
    const { resolve } = field;
    if (!resolve || field.extensions.isPlainRead) continue;
    field.resolve = (root, args, context: { turns?: Turns }, info) =>
      context.turns?.isDear
        ? context.turns.take(() => resolve(root, args, context, info))
        : resolve(root, args, context, info);
  }
  return schema;
}
