// TypeGraphQL's decorators, with the description made compulsory.
import 'reflect-metadata';
import { Field, InputType, ObjectType, registerEnumType } from 'type-graphql';

type TypeThunk = NonNullable<Parameters<typeof Field>[0]>;

/** A field that is never null. On an input, a default lets the client leave it out. */
export function Required(
  type: TypeThunk,
  description: string,
  defaultValue?: unknown,
): PropertyDecorator {
  return Field(type, { description, defaultValue });
}

export function Optional(type: TypeThunk, description: string): PropertyDecorator {
  return Field(type, { description, nullable: true });
}

/** An object type whose fields are read straight off the result, with no wrapper. */
export function Output(name: string, description: string, ...interfaces: object[]): ClassDecorator {
  return ObjectType(name, { description, simpleResolvers: true, implements: interfaces as never });
}

export function Input(name: string, description: string): ClassDecorator {
  return InputType(name, { description });
}

/** An enum whose values are their own names. The type checker sees that none is left out. */
export function defineEnum<T extends string>(
  name: string,
  description: string,
  values: Record<T, string>,
): Record<string, string> {
  const entries = Object.entries<string>(values);
  const members = Object.fromEntries(entries.map(([value]) => [value, value]));
  registerEnumType(members, {
    name,
    description: `${description} More values may be added.`,
    valuesConfig: Object.fromEntries(entries.map(([key, text]) => [key, { description: text }])),
  });
  return members;
}
