// TypeGraphQL classes whose fields follow from the catalogue's declarations.
import { Float, Int, type ClassType } from 'type-graphql';
import { CORDS, FABRICS, VARIANTS } from '../../catalogue/data.js';
import type { Member, Shape } from '../../catalogue/validation/fields.js';
import { Input, Optional, Output, Required } from '../decorators.js';
import { CordEnum, FabricEnum, VariantEnum } from './enums.js';

type Fields<S extends Shape = Shape> = Record<keyof S['members'], PropertyDecorator>;
type Classes = Map<Shape, ClassType>;

const ENUMS = new Map<readonly string[], object>([
  [VARIANTS, VariantEnum],
  [CORDS, CordEnum],
  [FABRICS, FabricEnum],
]);
const outputs: Classes = new Map();
const inputs: Classes = new Map();

/** `arrange` may replace fields and add others. */
export function declareOutput<S extends Shape>(
  shape: S,
  name: string,
  description: string,
  arrange: (fields: Fields<S>) => Fields = (fields) => fields,
): ClassType {
  const fields = Object.entries(shape.members).map(([key, member]) => {
    const isAlwaysThere = member.isRequired || ['flag', 'list', 'series'].includes(member.kind);
    return [
      key,
      (isAlwaysThere ? Required : Optional)(() => typeOf(member, outputs), member.about),
    ];
  });
  const arranged = arrange(Object.fromEntries(fields) as Fields<S>);
  return declare(shape, outputs, Output(name, description), arranged);
}

/** `wording` describes the fields of which a writer must know something else than a reader. */
export function declareInput<S extends Shape>(
  shape: S,
  name: string,
  description: string,
  wording: Partial<Record<keyof S['members'], string>> = {},
): ClassType {
  const fields = Object.entries(shape.members).map(([key, member]) => {
    const about =
      wording[key] ?? (member.kind === 'list' ? 'Replaces the stored list.' : member.about);
    return [key, (member.isRequired ? Required : Optional)(() => typeOf(member, inputs), about)];
  });
  return declare(shape, inputs, Input(name, description), Object.fromEntries(fields) as Fields);
}

function declare(
  shape: Shape,
  classes: Classes,
  decorate: ClassDecorator,
  fields: Fields,
): ClassType {
  // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- its fields follow
  class Declared {}
  for (const [name, field] of Object.entries(fields)) field(Declared.prototype, name);
  decorate(Declared);
  classes.set(shape, Declared);
  return Declared;
}

function typeOf(member: Member, classes: Classes): object {
  const found = (type: object | undefined): object => {
    if (!type) throw new Error(`No GraphQL type is declared for "${member.about}"`);
    return type;
  };
  switch (member.kind) {
    case 'number':
      return member.isWhole ? Int : Float;
    case 'flag':
      return Boolean;
    case 'choice':
      return found(ENUMS.get(member.choices));
    case 'part':
      return found(classes.get(member.shape));
    case 'list':
      return [found(classes.get(member.shape))];
    case 'series':
      return [typeOf(member.item, classes)];
    default:
      return String;
  }
}
