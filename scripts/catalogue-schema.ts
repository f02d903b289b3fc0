import { z } from 'zod';
import { DECIMAL_PATTERN } from '../src/catalogue/prices/decimal.js';
import type { Member, Shape } from '../src/catalogue/validation/fields.js';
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
      formatVersion: z.int().min(1).max(FORMAT_VERSION),
      ...Object.fromEntries(sections),
    })
    .meta({
      title: 'Pitchline catalogue',
      description:
        'A key that is left out keeps its stored value, and null clears it. An import also checks the figures against each other.',
    });
  return z.toJSONSchema(file);
}

function objectSchema({ members }: Shape): z.ZodType {
  const entries = Object.entries(members).map(([name, member]): [string, z.ZodType] => {
    const schema = member.isRequired ? valueSchema(member) : valueSchema(member).nullish();
    const unit = 'unit' in member && member.unit ? ` In ${member.unit}.` : '';
    return [name, schema.describe(member.about + unit)];
  });
  return z.strictObject(Object.fromEntries(entries));
}

function valueSchema(field: Member): z.ZodType {
  switch (field.kind) {
    case 'number':
      return (field.isWhole ? z.int() : z.number()).min(field.allowed[0]).max(field.allowed[1]);
    case 'decimal':
      return z.union([z.string().regex(DECIMAL_PATTERN), z.number().min(0)]);
    case 'flag':
      return z.boolean();
    case 'choice':
      return z.enum(field.choices);
    case 'part':
      return objectSchema(field.shape);
    case 'list': {
      const rows = z.array(objectSchema(field.shape)).max(field.maxRows);
      return field.isRequired ? rows.min(1) : rows;
    }
    case 'series':
      return z.array(valueSchema(field.item)).max(field.maxRows);
    default:
      return z.string().min(1).max(field.maxLength);
  }
}
