import {
  IdentifyBeltDocument,
  type IdentifyBeltQuery,
  type IdentifyBeltQueryVariables,
} from '../../generated/operations.js';
import { request } from './request.js';

export type Identification = IdentifyBeltQuery['identifyBelt'];
export type Replacement = Identification['replacements'][number];

export async function askIdentification(
  variables: IdentifyBeltQueryVariables,
  signal: AbortSignal,
): Promise<Identification> {
  return (await request(IdentifyBeltDocument, variables, signal)).identifyBelt;
}

/** Names a replacement in the address. Its width is in the designation. */
export function keyOfReplacement({ belt, variant }: Replacement): string {
  return `${belt.code}:${variant}`;
}
