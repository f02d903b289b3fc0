import { GraphQLError, Kind } from 'graphql';
import type { ASTVisitor, FieldNode, SelectionSetNode, ValidationContext } from 'graphql';
import { limitError, LIMITS } from './limits.js';

/** Holds a document to the limits on depth, aliases and fields, before any other rule walks it. */
export function shapeRule(context: ValidationContext): ASTVisitor {
  return {
    Document({ definitions }) {
      const walk = new ShapeWalk(context);
      try {
        // Fragments that nothing uses are walked by the other rules too.
        for (const definition of definitions) {
          if (definition.kind === Kind.OPERATION_DEFINITION)
            walk.operation(definition.selectionSet);
        }
        for (const definition of definitions) {
          if (definition.kind === Kind.FRAGMENT_DEFINITION) walk.unused(definition.name.value);
        }
        return undefined;
      } catch (error) {
        if (!(error instanceof GraphQLError)) throw error;
        context.reportError(error);
        // Null takes the document out of the visit, for every rule.
        return null;
      }
    },
  };
}

class ShapeWalk {
  private selections = 0;
  private aliases = 0;
  private readonly used = new Set<string>();
  private readonly open = new Set<string>();

  constructor(private readonly context: ValidationContext) {}

  operation(set: SelectionSetNode): void {
    this.aliases = 0;
    this.selectionSet(set, 1, 'depth');
  }

  unused(fragment: string): void {
    if (!this.used.has(fragment)) this.fragment(fragment, 1, 'introspectionDepth');
  }

  private selectionSet(set: SelectionSetNode, depth: number, limit: DepthLimit): void {
    for (const selection of set.selections) {
      if (++this.selections > LIMITS.fields) {
        const message = `With its fragments written out, the query has more than ${LIMITS.fields} fields, which is the limit.`;
        throw limitError('fields', message);
      }
      if (selection.kind === Kind.FIELD) this.field(selection, depth, limit);
      else if (selection.kind === Kind.FRAGMENT_SPREAD)
        this.fragment(selection.name.value, depth, limit);
      else this.selectionSet(selection.selectionSet, depth, limit);
    }
  }

  private field(field: FieldNode, depth: number, limit: DepthLimit): void {
    if (depth > LIMITS[limit]) {
      throw limitError(
        limit,
        `The query is nested deeper than the depth limit of ${LIMITS[limit]}.`,
        field,
      );
    }
    if (field.alias && ++this.aliases > LIMITS.aliases) {
      throw limitError(
        'aliases',
        `The query has more than ${LIMITS.aliases} aliases, which is the limit.`,
        field,
      );
    }
    if (field.alias && field.alias.value.length > LIMITS.aliasLength) {
      throw limitError(
        'aliasLength',
        `An alias is longer than the limit of ${LIMITS.aliasLength} characters.`,
        field,
      );
    }
    if (!field.selectionSet) return;
    const isIntrospection = field.name.value.startsWith('__');
    this.selectionSet(
      field.selectionSet,
      depth + 1,
      isIntrospection ? 'introspectionDepth' : limit,
    );
  }

  /** Unknown and circular fragments are left for the standard rules to report. */
  private fragment(name: string, depth: number, limit: DepthLimit): void {
    const definition = this.context.getFragment(name);
    if (!definition || this.open.has(name)) return;
    this.used.add(name);
    this.open.add(name);
    this.selectionSet(definition.selectionSet, depth, limit);
    this.open.delete(name);
  }
}

type DepthLimit = 'depth' | 'introspectionDepth';
