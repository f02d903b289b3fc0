import { getNamedType, GraphQLError, isCompositeType, isUnionType, Kind } from 'graphql';
import { SchemaMetaFieldDef, TypeMetaFieldDef, valueFromASTUntyped } from 'graphql';
import type { DocumentNode, FieldNode, GraphQLCompositeType, GraphQLField } from 'graphql';
import type { GraphQLSchema, OperationDefinitionNode, SelectionSetNode } from 'graphql';
import { readPageSize } from '../../engineering/input/page.js';
import { InputError } from '../../engineering/input/values.js';
import { PAGED_LISTS, type FieldCosts } from './field-costs.js';

type Variables = Readonly<Record<string, unknown>>;
type Field = GraphQLField<unknown, unknown>;

/** A field of a query, with its fragments written out. */
interface CostNode {
  readonly name: string;
  readonly key: string;
  readonly pageSize: ((variables: Variables) => unknown) | null;
  readonly children: readonly CostNode[];
}

/** What an operation would cost, worked out from a valid document without running it. */
export class CostModel {
  /** With the fragments written out. */
  fieldCount = 0;
  readonly roots: readonly CostNode[];
  private readonly pageSizes: ((variables: Variables) => unknown)[] = [];
  private last: { fieldCosts: FieldCosts; pages: string; cost: number } | null = null;

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly document: DocumentNode,
    private readonly operation: OperationDefinitionNode,
  ) {
    const root = schema.getRootType(operation.operation);
    this.roots = root ? this.nodesOf(operation.selectionSet, root) : [];
  }

  /** Throws if a page size is out of bounds. */
  cost(fieldCosts: FieldCosts, variables: Variables): number {
    const pages = this.pageSizes.map((read) => checkedPageSize(read(variables))).join();
    if (this.last?.fieldCosts !== fieldCosts || this.last.pages !== pages) {
      this.last = {
        fieldCosts,
        pages,
        cost: Math.ceil(costOf(this.roots, fieldCosts, variables, 0)),
      };
    }
    return this.last.cost;
  }

  private nodesOf(set: SelectionSetNode, parent: GraphQLCompositeType): CostNode[] {
    return set.selections.flatMap((selection) => {
      if (selection.kind === Kind.FIELD) return [this.nodeOf(selection, parent)];
      const fragment =
        selection.kind === Kind.INLINE_FRAGMENT
          ? selection
          : this.document.definitions
              .filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION)
              .find(({ name }) => name.value === selection.name.value);
      if (!fragment) return [];
      // An object type stays the parent under a fragment on an interface, and keeps its costs.
      const named = this.schema.getType(fragment.typeCondition?.name.value ?? parent.name);
      const isNarrower = isCompositeType(named) && 'resolveType' in parent;
      return this.nodesOf(fragment.selectionSet, isNarrower ? named : parent);
    });
  }

  private nodeOf(node: FieldNode, parent: GraphQLCompositeType): CostNode {
    this.fieldCount++;
    const name = node.name.value;
    const field = fieldOf(parent, name, this.schema);
    const type = field && getNamedType(field.type);
    const pageSize = field ? this.pageSizeOf(node, field) : null;
    if (pageSize) this.pageSizes.push(pageSize);
    return {
      name,
      key: `${parent.name}.${name}`,
      pageSize,
      children:
        node.selectionSet && isCompositeType(type) ? this.nodesOf(node.selectionSet, type) : [],
    };
  }

  private pageSizeOf(node: FieldNode, field: Field): CostNode['pageSize'] {
    const argument = field.args.find(({ name }) => name === 'first');
    if (!argument) return null;
    const given = node.arguments?.find(({ name }) => name.value === 'first')?.value;
    if (given?.kind !== Kind.VARIABLE) {
      const size: unknown = given ? valueFromASTUntyped(given) : argument.defaultValue;
      return () => size;
    }
    const name = given.name.value;
    const declared = this.operation.variableDefinitions?.find(
      ({ variable }) => variable.name.value === name,
    )?.defaultValue;
    const fallback: unknown = declared ? valueFromASTUntyped(declared) : argument.defaultValue;
    return (variables) => (Object.hasOwn(variables, name) ? variables[name] : fallback);
  }
}

function fieldOf(
  parent: GraphQLCompositeType,
  name: string,
  schema: GraphQLSchema,
): Field | undefined {
  if (parent === schema.getQueryType() && name === '__schema') return SchemaMetaFieldDef;
  if (parent === schema.getQueryType() && name === '__type') return TypeMetaFieldDef;
  return isUnionType(parent) ? undefined : parent.getFields()[name];
}

/** What is not a number fails later, in coercion, and so costs nothing. */
function checkedPageSize(size: unknown): number {
  try {
    return typeof size === 'number' ? readPageSize(size) : 0;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new GraphQLError(`${error.message} That is the limit on page size.`, {
      extensions: { code: 'BAD_USER_INPUT', field: error.field, http: { status: 400 } },
    });
  }
}

function costOf(
  nodes: readonly CostNode[],
  fieldCosts: FieldCosts,
  variables: Variables,
  page: number,
): number {
  let total = 0;
  for (const node of nodes) {
    const {
      work = 0,
      rows = 1,
      rowWork = 0,
    } = fieldCosts.get(node.key) ?? fieldCosts.get(node.name) ?? {};
    const ownPage = node.pageSize ? checkedPageSize(node.pageSize(variables)) : page;
    const count = PAGED_LISTS.has(node.key) || PAGED_LISTS.has(node.name) ? ownPage : rows;
    total += work + count * (1 + rowWork + costOf(node.children, fieldCosts, variables, ownPage));
  }
  return total;
}
