import { GraphQLError, Kind } from 'graphql';
import type { ASTVisitor, FieldNode, SelectionSetNode, ValidationContext } from 'graphql';
import { limitError, LIMITS } from './limits.js';

/** Holds a document to the limits on its shape, before any other rule walks it. */
export function shapeRule(context: ValidationContext): ASTVisitor {
  return {
    Document({ definitions }) {
      const walk = new ShapeWalk(context);
      try {
        for (const definition of definitions) {
          if (definition.kind === Kind.OPERATION_DEFINITION)
            walk.operation(definition.selectionSet);
        }
        // Fragments that nothing uses are walked by the other rules too.
        for (const definition of definitions) {
          if (definition.kind === Kind.FRAGMENT_DEFINITION) walk.unused(definition.selectionSet);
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

/** A place in the answer. */
class Place {
  /** How often the query asks for it. */
  count = 0;
  readonly children = new Map<string, Place>();

  constructor(
    readonly depth: number,
    readonly limit: 'depth' | 'introspectionDepth',
  ) {}

  below({ alias, name }: FieldNode): Place {
    const key = (alias ?? name).value;
    const limit = name.value.startsWith('__') ? 'introspectionDepth' : this.limit;
    const child = this.children.get(key) ?? new Place(this.depth + 1, limit);
    this.children.set(key, child);
    return child;
  }
}

class ShapeWalk {
  private selections = 0;
  private aliases = 0;
  private readonly used = new Set<SelectionSetNode>();
  private readonly open = new Set<SelectionSetNode>();

  constructor(private readonly context: ValidationContext) {}

  operation(set: SelectionSetNode): void {
    this.aliases = 0;
    this.selectionSet(set, new Place(0, 'depth'));
  }

  unused(set: SelectionSetNode): void {
    if (!this.used.has(set)) this.fragment(set, new Place(0, 'introspectionDepth'));
  }

  private selectionSet(set: SelectionSetNode, place: Place): void {
    for (const selection of set.selections) {
      if (++this.selections > LIMITS.fields) {
        const message = `With its fragments written out, the query has more than ${LIMITS.fields} fields, which is the limit.`;
        throw limitError('fields', message);
      }
      if (selection.kind === Kind.FIELD) this.field(selection, place.below(selection));
      else if (selection.kind === Kind.INLINE_FRAGMENT)
        this.selectionSet(selection.selectionSet, place);
      else this.fragment(this.context.getFragment(selection.name.value)?.selectionSet, place);
    }
  }

  private field(field: FieldNode, place: Place): void {
    const refuse = (limit: keyof typeof LIMITS, excess: string): never => {
      throw limitError(limit, `${excess}: the limit is ${LIMITS[limit]}.`, field);
    };
    if (place.depth > LIMITS[place.limit])
      refuse(place.limit, 'The depth of the query is too great');
    if (++place.count > LIMITS.repeats) refuse('repeats', 'One field is repeated too often');
    if (field.alias && ++this.aliases > LIMITS.aliases)
      refuse('aliases', 'The query has too many aliases');
    if (field.alias && field.alias.value.length > LIMITS.aliasLength) {
      refuse('aliasLength', 'An alias has too many characters');
    }
    if (field.selectionSet) this.selectionSet(field.selectionSet, place);
  }

  /** Unknown and circular fragments are left for the standard rules to report. */
  private fragment(set: SelectionSetNode | undefined, place: Place): void {
    if (!set || this.open.has(set)) return;
    this.used.add(set);
    this.open.add(set);
    this.selectionSet(set, place);
    this.open.delete(set);
  }
}
