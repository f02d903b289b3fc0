// Random query documents, made from the schema. Most are valid; the caller drops the rest.
import { doTypesOverlap, getNamedType, getNullableType, isCompositeType } from 'graphql';
import { isEnumType, isInputObjectType, isLeafType, isListType } from 'graphql';
import { isRequiredArgument, isUnionType, type GraphQLSchema } from 'graphql';
import { AT10 } from './catalogue.js';
import { SOUND_INPUTS } from './sound-inputs.js';

/** Names that mean something to JavaScript, or to the code that graphql-jit writes. */
const ODD_NAMES = [
  '__proto__',
  'constructor',
  'toString',
  'then',
  'length',
  'class',
  'idx0',
  'err',
];
const SWITCHES = ['$a', '$b', '$c', '$a', '$b', 'true', 'false'];

export interface RandomDocument {
  source: string;
  /** Each operation several times, with other variables. */
  requests: { operationName: string; variables: Record<string, unknown> }[];
}

/** `random` gives a whole number below its argument. */
export function randomDocument(
  schema: GraphQLSchema,
  random: (n: number) => number,
): RandomDocument {
  const pick = <T>(items: readonly T[]) => items[random(items.length)]!;
  const oneIn = (n: number) => random(n) === 0;
  const some = <T>(most: number, make: () => T) => Array.from({ length: 1 + random(most) }, make);
  const composites = Object.values(schema.getTypeMap()).filter(isCompositeType);
  const fragments: { name: string; type: any; text: string }[] = [];
  const variables = new Map<string, { declared: string; values: unknown[] }>([
    ['a', { declared: 'Boolean!', values: [true, false] }],
    ['b', { declared: 'Boolean! = false', values: [true, false, undefined] }],
    ['c', { declared: 'Boolean = true', values: [true, false, false, undefined, null] }],
  ]);
  /** A field has the same arguments wherever it has the same name, or it could not be merged. */
  const argumentsByKey = new Map<string, string>();
  let serial = 0;

  function directives(): string {
    const skip = oneIn(8) ? ` @skip(if: ${pick(SWITCHES)})` : '';
    return skip + (oneIn(6) ? ` @include(if: ${pick(SWITCHES)})` : '');
  }

  function variable(place: any, value: unknown): string {
    const odd = pick(ODD_NAMES);
    const name = oneIn(12) && !variables.has(odd) ? odd : `v${serial++}`;
    const mayLack = !isRequiredArgument(place) && oneIn(2);
    variables.set(name, {
      declared: String(mayLack ? getNullableType(place.type) : `${getNullableType(place.type)}!`),
      values: mayLack ? [value, value, value, undefined, undefined, null] : [value],
    });
    return `$${name}`;
  }

  /** `place` is an argument or an input field. */
  function input(place: any, value: any): string {
    if (oneIn(5)) return variable(place, value);
    const type: any = getNullableType(place.type);
    if (isListType(type)) {
      const items = value.map((item) => input({ type: type.ofType }, item));
      return items.length === 1 && oneIn(2) && items[0][0] !== '$' ? items[0] : `[${items}]`;
    }
    if (!isInputObjectType(type)) return isEnumType(type) ? value : JSON.stringify(value);
    return `{ ${inputs(Object.values(type.getFields()), value)} }`;
  }

  function inputs(places: readonly any[], values: object): string {
    return places
      .map((place) => [place, values[place.name] ?? (oneIn(3) ? place.defaultValue : undefined)])
      .filter(([, value]) => value !== undefined && value !== null)
      .map(([place, value]) => `${place.name}: ${input(place, value)}`)
      .join(', ');
  }

  /** Mostly sound, with some that get a null, a refusal or an error. */
  function valuesFor({ name }: any): object {
    const sound = SOUND_INPUTS[name];
    const change = pick([{}, {}, { variants: ['V'] }, { widthMm: 7 }, { pulleyTeeth: 5 }]);
    return {
      first: 1 + random(2),
      code: pick([AT10, AT10, AT10, 'NONE']),
      input: sound && { ...sound, ...change, ...(oneIn(20) && { speedRpm: -1, massKg: -1 }) },
    };
  }

  function field(parent: any, depth: number): string {
    const all = isUnionType(parent) ? [] : Object.values<any>(parent.getFields());
    const usable = all.filter(
      (one) =>
        (depth > 0 || isLeafType(getNamedType(one.type))) &&
        one.args.every(
          (arg) => !isRequiredArgument(arg) || arg.name === 'code' || one.name in SOUND_INPUTS,
        ),
    );
    const branches = usable.filter(({ type }) => !isLeafType(getNamedType(type)));
    const choices = branches.length > 0 && !oneIn(3) ? branches : usable;
    const chosen = choices.length === 0 || oneIn(10) ? { name: '__typename' } : pick(choices);
    const alias = oneIn(5) ? (oneIn(3) ? pick(ODD_NAMES) : `${chosen.name}_${random(2)}`) : null;
    const key = `${alias} ${chosen.name}`;
    if (!argumentsByKey.has(key))
      argumentsByKey.set(key, inputs(chosen.args ?? [], valuesFor(chosen)));
    const args = chosen.args?.length && argumentsByKey.get(key);
    const head = `${alias ? `${alias}: ` : ''}${chosen.name}${args ? `(${args})` : ''}`;
    const type = chosen.type && getNamedType(chosen.type);
    const use = () =>
      head + directives() + (isCompositeType(type) ? selections(type, depth - 1) : '');
    return oneIn(6) ? `${use()} ${use()}` : use();
  }

  function fragment(parent: any, depth: number): string {
    const fitting = composites.filter((type) => doTypesOverlap(schema, type, parent));
    const type = pick(fitting);
    if (oneIn(3)) {
      const [condition, inner] = oneIn(4) ? ['', parent] : [`on ${type}`, type];
      return `... ${condition}${directives()}${selections(inner, depth)}`;
    }
    // Only finished fragments are spread, so there is no cycle.
    let named = pick(fragments.filter((known) => fitting.includes(known.type)).concat([null!]));
    if (!named) {
      const name = `F${serial++}`;
      named = { name, type, text: `fragment ${name} on ${type}${selections(type, depth)}` };
      fragments.push(named);
    }
    return some(2, () => `...${named.name}${directives()}`).join(' ');
  }

  let room = 0;
  function selections(parent: any, depth: number): string {
    const one = () =>
      --room > 0 && (isUnionType(parent) || oneIn(3))
        ? fragment(parent, depth)
        : field(parent, room > 0 ? depth : 0);
    return ` { ${some(3, one).join(' ')} }`;
  }

  /** The text, and that of every fragment that it reaches. */
  const reach = (text: string): string[] => [
    text,
    ...fragments.filter(({ name }) => text.includes(`...${name} `)).flatMap((f) => reach(f.text)),
  ];

  const operations = some(2, () => {
    room = 14;
    const operationName = `Q${serial++}`;
    const body = selections(schema.getQueryType(), 4);
    const names = new Set(
      reach(body)
        .join()
        .match(/(?<=\$)\w+/g),
    );
    const declared = [...names].map((name) => `$${name}: ${variables.get(name)!.declared}`);
    const requests = [0, 1, 2].map(() => ({
      operationName,
      variables: Object.fromEntries(
        [...names]
          .map((name) => [name, pick(variables.get(name)!.values)])
          .filter(([, value]) => value !== undefined),
      ),
    }));
    return { text: `query ${operationName}${names.size ? `(${declared})` : ''}${body}`, requests };
  });
  return {
    source: [...operations, ...fragments].map(({ text }) => text).join('\n'),
    requests: operations.flatMap(({ requests }) => requests),
  };
}
