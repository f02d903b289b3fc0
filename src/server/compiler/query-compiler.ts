import type { DocumentNode, ExecutionResult, GraphQLSchema } from 'graphql';
import type { OperationDefinitionNode } from 'graphql';
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit';
import type { Context } from '../../graphql/context.js';
import { PlainQuery, type Variables } from './plain-query.js';
import { variablesReader } from './variables.js';

/** Compiling costs as much as many runs, so only queries that keep coming earn it. */
const RUNS_BEFORE_COMPILING = 8;
const MOST_VARIANTS = 4;

/** The query under one setting of its `@skip` and `@include`. */
interface Variant {
  runs: number;
  compiled: CompiledQuery | null;
}

/** Answers one query by compiled code, where that is known to equal graphql-js. */
export class QueryCompiler {
  private readonly plain: PlainQuery;
  private readonly coerce: (given: Variables) => Variables;
  private readonly variants = new Map<string, Variant>();

  constructor(
    private readonly schema: GraphQLSchema,
    document: DocumentNode,
    node: OperationDefinitionNode,
    private readonly runsBeforeCompiling = RUNS_BEFORE_COMPILING,
  ) {
    this.plain = new PlainQuery(document, node);
    this.coerce = variablesReader(schema, node);
  }

  /**
   * Null leaves the answer to graphql-js. That includes every answer with an error, so errors are
   * always graphql-js's own. Queries change nothing and may run twice.
   */
  async run(context: Context, variables: Variables): Promise<ExecutionResult | null> {
    try {
      // graphql-jit's own coercion is laxer: it takes a list for an input object.
      const coerced = this.coerce(variables);
      const result = await this.compiledFor(coerced)?.query(undefined, context, coerced);
      return result && !result.errors?.length ? result : null;
    } catch {
      return null;
    }
  }

  private compiledFor(variables: Variables): CompiledQuery | null {
    const key = this.plain.variantFor(variables);
    if (key === null) return null;
    let variant = this.variants.get(key);
    if (!variant) {
      if (this.variants.size === MOST_VARIANTS) return null;
      this.variants.set(key, (variant = { runs: 0, compiled: null }));
    }
    if (++variant.runs === this.runsBeforeCompiling) {
      const result = compileQuery(this.schema, this.plain.documentFor(variables));
      if (isCompiledQuery(result)) variant.compiled = result;
    }
    return variant.compiled;
  }
}
