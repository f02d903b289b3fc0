import {
  BeltSizesDocument,
  CheckDriveDocument,
  SpanTensionDocument,
  type BeltSizesQuery,
  type CheckDriveInput,
  type CheckDriveQuery,
  type SpanTensionInput,
  type SpanTensionQuery,
} from '../../generated/operations.js';
import type { Input } from '../question/read-input.js';
import { request } from './request.js';
import type { DriveDesign } from './selection.js';

export type DriveCheck = CheckDriveQuery['checkDrive'];
export type BeltSizes = NonNullable<BeltSizesQuery['belt']>;
export type SpanTension = SpanTensionQuery['spanTension'];

// Each input is put together from a form, whose field names are typed in check-form.ts.
export async function askCheck(input: Input, signal: AbortSignal): Promise<DriveCheck> {
  const variables = { input: input as unknown as CheckDriveInput };
  return (await request(CheckDriveDocument, variables, signal)).checkDrive;
}

export async function askSpanTension(input: Input, signal: AbortSignal): Promise<SpanTension> {
  const variables = { input: input as unknown as SpanTensionInput };
  return (await request(SpanTensionDocument, variables, signal)).spanTension;
}

export async function askBeltSizes(code: string, signal: AbortSignal): Promise<BeltSizes | null> {
  return (await request(BeltSizesDocument, { code }, signal)).belt;
}

/** A checked drive in the shape of a designed one, to be shown alike. Null if it has no rating. */
export function asDesign(check: DriveCheck): DriveDesign | null {
  const { geometry, rating, tension, utilisation, limitedBy, governingCase, partsList } = check;
  if (!geometry || !rating || !tension || utilisation === null) return null;
  if (!limitedBy || !governingCase || !partsList) return null;
  const start = check.checks.find(({ subject }) => subject.startsWith('starting load'));
  return {
    ...check,
    ...{ geometry, rating, tension, utilisation, limitedBy, governingCase, partsList },
    __typename: 'DriveDesign',
    rank: 1,
    designForceN: check.loadForceN * check.serviceFactor,
    startForceN: start?.actual ?? null,
    concerns: [],
  };
}
