import { OperationTypeNode } from 'graphql';
import type { DocumentNode, GraphQLSchema, OperationDefinitionNode } from 'graphql';
import { LRUCache } from 'lru-cache';
import { QueryCompiler } from './compiler/query-compiler.js';
import { CostModel } from './limits/cost.js';

const MOST_FIELDS_COMPILED = 250;

/** What is kept of one operation between requests. */
export interface Operation {
  readonly costModel: CostModel;
  /** Only a small query has one. */
  readonly compiler: QueryCompiler | null;
}

export function prepareOperation(
  schema: GraphQLSchema,
  document: DocumentNode,
  node: OperationDefinitionNode,
): Operation {
  const costModel = new CostModel(schema, document, node);
  const isSmallQuery =
    node.operation === OperationTypeNode.QUERY && costModel.fieldCount <= MOST_FIELDS_COMPILED;
  return { costModel, compiler: isSmallQuery ? new QueryCompiler(schema, document, node) : null };
}

/** By the hash of the document and the name of the operation. */
export function operationCache(): LRUCache<string, Operation> {
  return new LRUCache<string, Operation>({ max: 50, maxSize: 500_000 });
}
