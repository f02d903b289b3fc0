import type { BeltData, FamilyData, ProfileData } from '../../catalogue/data.js';

/** A value, with the line of the sheet that it comes from. */
export interface Printed<T = number> {
  readonly value: T;
  /** Counted from 1. */
  readonly line: number;
}

/** A figure with its digits, which tell how it was rounded. */
export interface Figure extends Printed {
  /** The most that rounding can have moved it. */
  readonly rounding: number;
}

/** What a sheet says of a record. What it does not print is undefined. */
export type Draft<Data> = { -readonly [Name in keyof Data]?: Drafted<NonNullable<Data[Name]>> };

type Drafted<Value> = [Value] extends [readonly (infer Item)[]]
  ? Draft<Item>[] | undefined
  : [Value] extends [object]
    ? Draft<Value> | undefined
    : ([Value] extends [number] ? Figure : Printed<Value>) | undefined;

export interface SheetDraft {
  readonly family: Draft<FamilyData>;
  readonly profile: Draft<ProfileData>;
  readonly belt: Draft<BeltData>;
}

/** A value that follows from what a line says. */
export function from<T>({ line }: { readonly line: number }, value: T): Printed<T> {
  return { value, line };
}
