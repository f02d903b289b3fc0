// graphql-js asks what kind of type each input field has on every request. Here that is asked once.
// test/server/compiler.test.ts holds the two equal.
import { assertInputType, isLeafType, isListType, isNonNullType } from 'graphql';
import { typeFromAST, valueFromAST } from 'graphql';
import type { GraphQLInputType, GraphQLNonNull, GraphQLSchema } from 'graphql';
import type { OperationDefinitionNode } from 'graphql';
import type { Variables } from './plain-query.js';

/** Coerces parsed JSON, or throws. It need not say why, since graphql-js then reports the error. */
type Reader = (value: unknown) => unknown;

/** A variable, or a field of an input object. */
interface Place {
  readonly name: string;
  readonly type: GraphQLInputType;
  readonly defaultValue: unknown;
}

const readers = new WeakMap<GraphQLInputType, Reader>();

export function variablesReader(
  schema: GraphQLSchema,
  { variableDefinitions = [] }: OperationDefinitionNode,
): (given: Variables) => Variables {
  return placesReader(
    variableDefinitions.map((node) => {
      const type = assertInputType(typeFromAST(schema, node.type));
      const defaultValue = valueFromAST(node.defaultValue, type);
      return { name: node.variable.name.value, type, defaultValue };
    }),
  );
}

function placesReader(places: readonly Place[]): (given: Variables) => Variables {
  const fields = places.map(({ name, type, defaultValue }) => ({
    name,
    defaultValue,
    read: readerOf(type),
  }));
  return (given) => {
    const coerced: Record<string, unknown> = {};
    for (const { name, defaultValue, read } of fields) {
      const value = Object.hasOwn(given, name)
        ? read(given[name])
        : defaultValue === undefined
          ? read(undefined)
          : defaultValue;
      if (value !== undefined) coerced[name] = value;
    }
    return coerced;
  };
}

function readerOf(type: GraphQLInputType): Reader {
  if (isNonNullType(type)) {
    const read = readerOf(type.ofType);
    return (value) => read(value) ?? refuse();
  }
  let known = readers.get(type);
  if (!known) {
    const read = valueReader(type);
    known = (value) => (value === null || value === undefined ? value : read(value));
    readers.set(type, known);
  }
  return known;
}

function valueReader(type: Exclude<GraphQLInputType, GraphQLNonNull<GraphQLInputType>>): Reader {
  if (isLeafType(type)) return (value): unknown => type.parseValue(value);
  if (isListType(type)) {
    const read = readerOf(type.ofType);
    return (value) => (Array.isArray(value) ? value.map(read) : [read(value)]);
  }
  if (type.isOneOf) return refuse;
  const fields = type.getFields();
  const read = placesReader(Object.values(fields));
  return (value) => {
    if (typeof value !== 'object' || Array.isArray(value)) return refuse();
    for (const name in value) if (!Object.hasOwn(fields, name)) return refuse();
    return read(value as Variables);
  };
}

function refuse(): never {
  throw new TypeError('The value does not fit its type.');
}
