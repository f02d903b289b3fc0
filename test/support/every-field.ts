import fs from 'node:fs';
import { buildSchema, getNamedType, isLeafType, isUnionType } from 'graphql';

export const publishedSchema = buildSchema(fs.readFileSync('schema/schema.graphql', 'utf8'));

/** A selection of every field below a type. `shallow` gives the selection for types to cut short. */
export function everyField(typeName: string, shallow: Record<string, string | null>): string {
  const type: any = publishedSchema.getType(typeName);
  if (isUnionType(type)) {
    const members = type
      .getTypes()
      .map(({ name }) => `... on ${name} ${everyField(name, shallow)}`);
    return `{ ${members.join(' ')} }`;
  }
  const fields = Object.values<any>(type.getFields()).flatMap((field) => {
    const inner = getNamedType(field.type)!;
    if (isLeafType(inner)) return [field.name];
    if (shallow[inner.name] === null) return [];
    return [`${field.name} ${shallow[inner.name] ?? everyField(inner.name, shallow)}`];
  });
  return `{ ${fields.join(' ')} }`;
}
