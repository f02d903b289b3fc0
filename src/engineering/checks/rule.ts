export type ReasonCode =
  | 'VARIANT_NOT_OFFERED'
  | 'WIDTH_NOT_OFFERED'
  | 'FABRIC_NOT_OFFERED'
  | 'PULLEY_TOO_SMALL'
  | 'NO_PULLEY_IN_RANGE'
  | 'IDLER_TOO_SMALL'
  | 'NO_TEETH_IN_MESH'
  | 'SPEED_OUTSIDE_TABLE'
  | 'BELT_SPEED_TOO_HIGH'
  | 'BELT_TOO_SHORT'
  | 'PULLEYS_OVERLAP'
  | 'RATIO_NOT_REACHABLE'
  | 'NO_BELT_LENGTH_IN_RANGE'
  | 'NO_STOCK_PULLEY'
  | 'TOOTH_CAPACITY_EXCEEDED'
  | 'CORD_CAPACITY_EXCEEDED'
  | 'TRAVEL_DOES_NOT_FIT'
  | 'BELT_TOO_LONG'
  | 'LENGTH_NOT_MADE'
  | 'SHAFT_TOO_LARGE'
  | 'NOT_STIFF_ENOUGH'
  | 'BELT_PATH_IMPOSSIBLE'
  | 'OTHER_CORD';

export type LoadCase = 'RUNNING' | 'STARTING';
export type LimitedBy = 'TEETH' | 'CORD';
export type Bound = 'AT_LEAST' | 'AT_MOST';

/** Why the answer is no. */
export interface Reason {
  readonly code: ReasonCode;
  readonly message: string;
  readonly subject: string;
  readonly actual: number | null;
  readonly limit: number | null;
  readonly unit: string | null;
  /** In a layout, the indexes of the wheels that it speaks of. */
  readonly wheels?: readonly number[];
}

/** A reason that has no figures. */
export function plainReason(code: ReasonCode, subject: string, message: string): Reason {
  return { code, subject, message, actual: null, limit: null, unit: null };
}

/** A sound question whose answer is no. */
export interface Refusal {
  readonly reasons: readonly Reason[];
}

export function isRefusal(result: object): result is Refusal {
  return 'reasons' in result;
}

/** One comparison and its verdict. A failed check is a reason. */
export interface Check extends Reason {
  readonly passed: boolean;
  readonly bound: Bound | null;
}

/**
 * What a check may rest on. Where a question has no real one, a stand-in takes its place, and the
 * rules that need it stay silent.
 */
export type Basis =
  /** A variant and width that are made. */
  | 'madeSize'
  /** A width, or a pulley, within the user's bounds. */
  | 'allowedWidth'
  | 'allowedPulley'
  /** A path that a belt can take. */
  | 'layout';

/** How to speak of one comparison made on a `T`. No words are built until someone asks for them. */
export interface Rule<T> {
  readonly code: ReasonCode;
  readonly unit: string | null;
  readonly needs: readonly Basis[];
  /** Whether a failure leaves the sheet's formulas without meaning. */
  readonly voidsRating?: boolean;
  /** How many failures it counts as when the nearest miss is chosen; 1 by default. */
  readonly gravity?: number;
  subject(on: T): string;
  wheels?(on: T): readonly number[];
  /** The sentence for a failure. */
  explain(on: T, actual: string, limit: string): string;
}

export function wheelOf({ wheel }: { readonly wheel: number | null }): number[] {
  return wheel === null ? [] : [wheel];
}

export interface CapacityRule<T> extends Rule<T>, Capacity {}

export interface Capacity {
  readonly limitedBy: LimitedBy;
  /** Null where the case with the larger force counts. */
  readonly loadCase: LoadCase | null;
}

/** Receives every comparison. The search and the explanation run the same checks through this. */
export interface Inspector {
  atLeast<T>(rule: Rule<T>, on: T, actual: number, limit: number): void;
  atMost<T>(rule: Rule<T>, on: T, actual: number, limit: number): void;
  holds<T>(rule: Rule<T>, on: T, isTrue: boolean): void;
  carries<T>(rule: CapacityRule<T>, on: T, demandN: number, capacityN: number): void;
}
