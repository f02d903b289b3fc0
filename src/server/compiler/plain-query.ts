// graphql-jit differs from graphql-js on several shapes of document, so it is given plain ones only.
// test/server/compiler.test.ts holds the two equal on what passes here.
import { getDirectiveValues, GraphQLIncludeDirective, GraphQLSkipDirective } from 'graphql';
import { isSelectionNode, Kind, separateOperations, visit } from 'graphql';
import type { ASTNode, DocumentNode, OperationDefinitionNode, SelectionNode } from 'graphql';

export type Variables = Readonly<Record<string, unknown>>;

const CONDITIONS = [GraphQLSkipDirective.name, GraphQLIncludeDirective.name];

/** One query of a valid document, and what of it may be compiled. */
export class PlainQuery {
  private readonly document: DocumentNode;
  private isKnownShape = true;
  /** The variables that `@skip` and `@include` read. */
  private readonly switches = new Set<string>();
  /** The variables inside an object or a list. */
  private readonly nested = new Set<string>();

  constructor(document: DocumentNode, operation: OperationDefinitionNode) {
    this.document = separateOperations(document)[operation.name?.value ?? ''] ?? document;
    visit(this.document, {
      // That leaves out introspection, and `__proto__`, which graphql-jit drops from an answer.
      Name: ({ value }) => {
        if (value.startsWith('__') && value !== '__typename') this.isKnownShape = false;
      },
      Directive: ({ name, arguments: args = [] }) => {
        if (!CONDITIONS.includes(name.value)) this.isKnownShape = false;
        for (const { value } of args) {
          if (value.kind === Kind.VARIABLE) this.switches.add(value.name.value);
        }
      },
      Variable: ({ name }, _key, parent) => {
        if (Array.isArray(parent) || (parent as ASTNode).kind === Kind.OBJECT_FIELD)
          this.nested.add(name.value);
      },
    });
  }

  /** Names the plain document that these coerced variables call for. Null if there is none. */
  variantFor(variables: Variables): string | null {
    if (!this.isKnownShape) return null;
    // graphql-jit lets a null through to a field that may not be null.
    if (Object.values(variables).includes(null)) return null;
    // It reads a nested variable that is left out as null, and so loses the field's default.
    for (const name of this.nested) if (!Object.hasOwn(variables, name)) return null;
    let variant = '';
    for (const name of this.switches) variant += variables[name] ? '1' : '0';
    return variant;
  }

  /** With its directives applied, since graphql-jit carries them over to other uses of a fragment. */
  documentFor(variables: Variables): DocumentNode {
    return visit(this.document, {
      enter: (node) =>
        node.kind === Kind.DIRECTIVE || (isSelectionNode(node) && !isIncluded(node, variables))
          ? null
          : undefined,
    });
  }
}

function isIncluded(node: SelectionNode, variables: Variables): boolean {
  return (
    getDirectiveValues(GraphQLSkipDirective, node, variables)?.if !== true &&
    getDirectiveValues(GraphQLIncludeDirective, node, variables)?.if !== false
  );
}
