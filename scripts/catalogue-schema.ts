import { z } from 'zod';
import type { Field, Shape } from '../src/catalogue/validation/fields.js';
import { SECTION_SHAPES, SECTIONS } from '../src/catalogue/validation/shapes.js';
import { FORMAT_VERSION } from '../src/exchange/format-version.js';

/** The content of schema/catalogue.schema.json. */
export function catalogueJsonSchema(): object {
  const sections = SECTIONS.map((section): [string, z.ZodType] => [
    section,
    z.array(objectSchema(SECTION_SHAPES[section])).optional(),
  ]);
  const file = z
    .strictObject({
      $schema: z.string().optional(),
      formatVersion: z.literal(FORMAT_VERSION),
      ...Object.fromEntries(sections),
    })
    .meta({
      title: 'Pitchline catalogue',
      description:
        'A key that is left out keeps its stored value, and null clears it. An import also checks the figures against each other.',
    });
  return z.toJSONSchema(file);
}

function objectSchema({ fields, parts, lists }: Shape): z.ZodType {
  const members: Record<string, z.ZodType> = {};
  for (const [name, field] of Object.entries(fields)) {
    const schema = field.isRequired ? valueSchema(field) : valueSchema(field).nullish();
    const unit = field.kind === 'number' && field.unit ? ` (${field.unit})` : '';
    members[name] = schema.describe(`${field.about}${unit}.`);
  }
  for (const [name, part] of Object.entries(parts)) members[name] = objectSchema(part).nullish();
  for (const [name, list] of Object.entries(lists)) {
    const rows = z.array(objectSchema(list.shape)).max(list.maxRows);
    members[name] = list.isRequired ? rows.min(1) : rows.nullish();
  }
  return z.strictObject(members);
}

function valueSchema(field: Field): z.ZodType {
  switch (field.kind) {
    case 'number':
      return (field.isWhole ? z.int() : z.number()).min(field.allowed[0]).max(field.allowed[1]);
    case 'flag':
      return z.boolean();
    case 'choice':
      return z.enum(field.choices);
    default:
      return z.string().min(1).max(field.maxLength);
  }
}
