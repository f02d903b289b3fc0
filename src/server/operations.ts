import { getVariableValues } from 'graphql';
import type {
  DocumentNode,
  ExecutionResult,
  GraphQLSchema,
  OperationDefinitionNode,
} from 'graphql';
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import type { Context } from '../graphql/context.js';
import { CostModel } from './limits/cost.js';

/** Compiling costs as much as many runs, so only small queries that keep coming earn it. */
const RUNS_BEFORE_COMPILING = 8;
const MOST_FIELDS_COMPILED = 250;

/** What is kept of one operation between requests. */
export class Operation {
  readonly costModel: CostModel;
  private runs = 0;
  private compiled: CompiledQuery | null = null;

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly document: DocumentNode,
    private readonly node: OperationDefinitionNode,
  ) {
    this.costModel = new CostModel(schema, document, node);
  }

  /**
   * The answer of the compiled query, or null to leave it to graphql-js. That includes every answer
   * with an error, so errors are always graphql-js's own. Queries change nothing and may run twice.
   */
  async runCompiled(
    context: Context,
    variables: Record<string, unknown>,
  ): Promise<ExecutionResult | null> {
    if (++this.runs === RUNS_BEFORE_COMPILING) this.compiled = this.compile();
    if (!this.compiled) return null;
    // graphql-jit's own coercion is laxer: it takes a list for an input object, and a null variable
    // for a field that may not be null.
    const declared = this.node.variableDefinitions ?? [];
    const { coerced } = getVariableValues(this.schema, declared, variables, { maxErrors: 1 });
    if (!coerced || Object.values(coerced).includes(null)) return null;
    try {
      const result = await this.compiled.query(undefined, context, coerced);
      return result.errors?.length ? null : result;
    } catch {
      return null;
    }
  }

  private compile(): CompiledQuery | null {
    const isQuery = this.schema.getRootType(this.node.operation) === this.schema.getQueryType();
    if (!isQuery || this.costModel.fieldCount > MOST_FIELDS_COMPILED) return null;
    const result = compileQuery(this.schema, this.document, this.node.name?.value);
    return isCompiledQuery(result) ? result : null;
  }
}

/** By the hash of the document and the name of the operation. */
export function operationCache(): LRUCache<string, Operation> {
  return new LRUCache<string, Operation>({ max: 50, maxSize: 500_000 });
}
