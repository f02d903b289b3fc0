// A layout in the address: `wheels.2.xMm=600` is the x of the second wheel.
import type { Values } from '../question/fields.js';

/** As the API's limits. */
export const FEWEST_WHEELS = 2;
export const MOST_WHEELS = 20;

export interface Layout {
  /** All that is not of one wheel. */
  readonly drive: Values;
  /** In the belt's order, each under the names of LayoutWheelInput. */
  readonly wheels: readonly Values[];
}

export function wheelPath(index: number, name: string): string {
  return `wheels.${index + 1}.${name}`;
}

/** A number that is left out makes an empty wheel, so that the others keep theirs. */
export function layoutOf(values: Values): Layout {
  const drive: [string, string][] = [];
  const wheels: [string, string][][] = [];
  for (const [path, value] of Object.entries(values)) {
    const [, number, name] = /^wheels\.([1-9]\d?)\.(.+)$/.exec(path) ?? [];
    if (name) (wheels[Number(number) - 1] ??= []).push([name, value]);
    else drive.push([path, value]);
  }
  const length = Math.max(wheels.length, FEWEST_WHEELS);
  return {
    drive: Object.fromEntries(drive),
    wheels: Array.from({ length }, (_, index) => Object.fromEntries(wheels[index] ?? [])),
  };
}

export function valuesOf({ drive, wheels }: Layout): Values {
  const entries = wheels.flatMap((wheel, index) =>
    Object.entries(wheel).map(([name, value]) => [wheelPath(index, name), value] as const),
  );
  return { ...drive, ...Object.fromEntries(entries) };
}

/** Undefined takes a name out. */
export function changed(values: Values, change: Record<string, string | undefined>): Values {
  const entries = Object.entries({ ...values, ...change });
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => entry[1] !== undefined),
  );
}

/** A micrometre keeps a twentieth of an inch whole, and the address short. */
export function millimetres(value: number): string {
  return String(Number(value.toFixed(3)));
}
