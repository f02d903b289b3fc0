import fs from 'node:fs';
import { buildSchema, findBreakingChanges, printSchema } from 'graphql';
import { createSchema } from '../../src/graphql/schema.js';
import { publishedSchema } from '../support/every-field.js';

/** Every type, field, argument and enum value, as `[path, definition]`. */
function membersOf(schema): [string, any][] {
  return Object.values<any>(schema.getTypeMap())
    .filter((type) => type.astNode)
    .flatMap((type) => [
      [type.name, type],
      ...(type.getValues?.() ?? []).map((value) => [`${type.name}.${value.name}`, value]),
      ...Object.values<any>(type.getFields?.() ?? {}).flatMap((field) => [
        [`${type.name}.${field.name}`, field],
        ...(field.args ?? []).map((arg) => [`${type.name}.${field.name}.${arg.name}`, arg]),
      ]),
    ]);
}

test('schema/schema.graphql is what the code emits (npm run schema writes it)', () => {
  expect(fs.readFileSync('schema/schema.graphql', 'utf8')).toBe(`${printSchema(createSchema())}\n`);
});

test('everything is described', () => {
  const members = membersOf(publishedSchema);
  expect(members.length).toBeGreaterThan(500);
  expect(members.filter(([, { description }]) => !description).map(([path]) => path)).toEqual([]);
});

test("a quantity's name ends in its unit", () => {
  const unit = /(Mm|N|Nm|Kw|Rpm|Deg|Kg|Hz|Percent|PerM|PerS2?|ShoreA|Teeth|PerDay|Share)$/;
  const bare = membersOf(publishedSchema)
    .filter(([, { type, name }]) => /^Float/.test(String(type)) && !unit.test(name))
    .map(([, { name }]) => name);
  expect([...new Set(bare)].sort()).toEqual([
    'accumulationFrictionCoefficient',
    'actual',
    'base',
    'frictionCoefficient',
    'idlers',
    'limit',
    'serviceFactor',
    'speedUp',
    'utilisation',
    'value',
  ]);
});

test('every name, type and default of the last release is still served', () => {
  const released = buildSchema(fs.readFileSync('test/graphql/released-schema.graphql', 'utf8'));
  expect(findBreakingChanges(released, publishedSchema)).toEqual([]);
  const defaults = (schema) =>
    membersOf(schema)
      .filter(([, { defaultValue }]) => defaultValue !== undefined)
      .map(([path, { defaultValue }]) => `${path} = ${defaultValue}`);
  expect(defaults(publishedSchema)).toEqual(expect.arrayContaining(defaults(released)));
});
