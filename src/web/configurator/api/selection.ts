import {
  DesignConveyorDocument,
  DesignDriveDocument,
  DesignLayoutDocument,
  DesignLinearAxisDocument,
  SelectBeltDocument,
  type DesignConveyorQuery,
  type DesignDriveQuery,
  type DesignLayoutQuery,
  type DesignLinearAxisQuery,
  type SelectBeltQuery,
  type SelectBeltQueryVariables,
  type TypedDocumentString,
} from '../../generated/operations.js';
import type { Place } from '../question/address.js';
import type { Input } from '../question/read-input.js';
import type { Kind } from '../question/forms.js';
import { playgroundAddress, request } from './request.js';

/** As `first` in selections.graphql and sales.graphql. */
export const PAGE_SIZE = 10;

type Result =
  | SelectBeltQuery
  | DesignDriveQuery
  | DesignLinearAxisQuery
  | DesignConveyorQuery
  | DesignLayoutQuery;
export type Selection = Result['selection'];
export type Proposal = Selection['proposals'][number];

type WithOptionalMass<T> = T extends unknown
  ? Omit<T, 'driveMassKg'> & { readonly driveMassKg?: number }
  : never;
/** What the details and the sheet show: a proposal, or a checked drive, which is not weighed. */
export type Design = WithOptionalMass<Proposal>;
export type DriveDesign = Extract<Design, { __typename: 'DriveDesign' }>;
/** What an answer says of all its designs together. */
export type Basis = Pick<Selection, 'catalogueRevision' | 'serviceFactor' | 'serviceFactorParts'>;

export interface SelectionQuestion {
  readonly kind: Kind | 'layout';
  readonly variables: Omit<SelectBeltQueryVariables, 'input'> & { readonly input: Input };
}

const DOCUMENTS = {
  select: SelectBeltDocument,
  drive: DesignDriveDocument,
  axis: DesignLinearAxisDocument,
  conveyor: DesignConveyorDocument,
  layout: DesignLayoutDocument,
};

export function offsetsOf(place: Place): { offset: number; rejectedOffset: number } {
  return {
    offset: (place.page - 1) * PAGE_SIZE,
    rejectedOffset: (place.rejectedPage - 1) * PAGE_SIZE,
  };
}

export function questionOf(
  kind: SelectionQuestion['kind'],
  input: Input,
  place: Place,
): SelectionQuestion {
  return { kind, variables: { input, ...offsetsOf(place), sheet: place.sheet } };
}

export async function askSelection(
  { kind, variables }: SelectionQuestion,
  signal: AbortSignal,
): Promise<Selection> {
  // The input is put together from a form, whose field names are typed in forms.ts.
  const document = DOCUMENTS[kind] as TypedDocumentString<Result, unknown>;
  return (await request(document, variables, signal)).selection;
}

export function playgroundLink({ kind, variables }: SelectionQuestion): string {
  return playgroundAddress(DOCUMENTS[kind].toString(), variables);
}

/** Names a proposal in the address. */
export function keyOf({ rating }: Proposal): string {
  return `${rating.belt.code}:${rating.variant}:${rating.widthMm}`;
}

/** The proposal named, or else its belt and variant in the width that passes now. */
export function follow<P extends Proposal>(proposals: readonly P[], key: string): P | undefined {
  const beltAndVariant = key.slice(0, key.lastIndexOf(':') + 1);
  return (
    proposals.find((proposal) => keyOf(proposal) === key) ??
    proposals.find((proposal) => beltAndVariant && keyOf(proposal).startsWith(beltAndVariant))
  );
}
