import { BeltIndexDocument, type BeltIndexQuery } from '../../generated/operations.js';
import { request } from './request.js';

export type Index = BeltIndexQuery['belts']['nodes'];

/** Codes and names are light enough to fetch whole, and can then be searched as one types. */
export async function askIndex(_: unknown, signal: AbortSignal): Promise<Index> {
  const index: Index = [];
  let after: string | null = null;
  do {
    const { belts }: BeltIndexQuery = await request(BeltIndexDocument, { after }, signal);
    index.push(...belts.nodes);
    after = belts.pageInfo.hasNextPage ? belts.pageInfo.endCursor : null;
  } while (after !== null);
  return index;
}
