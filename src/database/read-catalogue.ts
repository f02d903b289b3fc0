import { canonicalBelt, canonicalFamily, canonicalProfile } from '../catalogue/canonical.js';
import { Catalogue, type Revision } from '../catalogue/catalogue.js';
import { byCode, type BeltData, type ProfileData } from '../catalogue/data.js';
import { batches } from './batches.js';
import { withBeltLists } from './bulk-rows.js';
import type { Database } from './database.js';
import { readPrices } from './price-rows.js';
import { inSnapshot, type Transaction } from './transactions.js';

const BELTS_A_PAGE = 50;

/** The whole catalogue, as it stands at one moment. */
export function readCatalogue(database: Database): Promise<Catalogue> {
  return inSnapshot(database, (tx) => readSince(tx, null));
}

/** Whether the database's history includes this catalogue. After a restore it may not. */
export async function descendsFrom(tx: Transaction, { revision }: Catalogue): Promise<boolean> {
  return revision.number > 0 && (await tx.revision.count({ where: { id: revision.id } })) > 0;
}

/** Reads what has changed since `known`, which the database descends from; all if it is null. */
export async function readSince(tx: Transaction, known: Catalogue | null): Promise<Catalogue> {
  const newer = await readRevisions(tx, known?.revision.number ?? 0);
  if (known && newer.length === 0) return known;
  const data = {
    families: (await tx.family.findMany()).map(canonicalFamily).sort(byCode),
    profiles: await readProfiles(tx),
    belts: await readBelts(tx, known),
    ...(await readPrices(tx, known)),
  };
  return new Catalogue(data, [...(known?.revisions ?? []), ...newer]);
}

async function readRevisions(tx: Transaction, after: number): Promise<Revision[]> {
  const rows = await tx.revision.findMany({
    where: { number: { gt: after } },
    orderBy: { number: 'asc' },
  });
  return rows.map(({ priorDigest, ...row }) => ({
    ...row,
    createdAt: row.createdAt.toISOString(),
    isKept: priorDigest !== null,
  }));
}

async function readProfiles(tx: Transaction): Promise<ProfileData[]> {
  const rows = await tx.profile.findMany({ include: { stockPulleys: true, pulleyArticles: true } });
  return rows
    .map(({ guideWidthMm: widthMm, guideHeightMm: heightMm, guideAngleDeg: angleDeg, ...row }) => {
      const isGuided = widthMm !== null && heightMm !== null && angleDeg !== null;
      return canonicalProfile({ ...row, guide: isGuided ? { widthMm, heightMm, angleDeg } : null });
    })
    .sort(byCode);
}

async function readBelts(tx: Transaction, known: Catalogue | null): Promise<BeltData[]> {
  const knownBelts = new Map(known?.data.belts.map((belt) => [belt.code, belt]));
  const belts: BeltData[] = [];
  const toRead: string[] = [];
  for (const row of await tx.belt.findMany({ select: { code: true, revisionNumber: true } })) {
    const belt = knownBelts.get(row.code);
    if (belt && known && row.revisionNumber <= known.revision.number) belts.push(belt);
    else toRead.push(row.code);
  }
  for await (const codes of batches(toRead, BELTS_A_PAGE))
    belts.push(...(await readPage(tx, codes)));
  return belts.sort(byCode);
}

async function readPage(tx: Transaction, codes: string[]): Promise<BeltData[]> {
  const rows = await withBeltLists(tx, await tx.belt.findMany({ where: { code: { in: codes } } }));
  return rows.map((row) =>
    canonicalBelt({ ...row, family: row.familyCode, profile: row.profileCode }),
  );
}
