import type { Change, ChangeKind, Entity } from '../catalogue/changes.js';
import { codeKey, type BeltData, type ProfileData } from '../catalogue/data.js';
import type { WriteOptions } from '../catalogue/store.js';
import { batches } from './batches.js';
import { insertRows } from './bulk-rows.js';
import { CHANNEL } from './database.js';
import { codesByKey, type Draft } from './draft.js';
import type { Prisma } from './generated/client.js';
import type { Transaction } from './transactions.js';

const BELTS_A_BATCH = 20;

/** Writes the revision and the rows that it changes. A changed belt is replaced whole. */
export async function saveChanges(
  tx: Transaction,
  draft: Draft,
  onProgress?: WriteOptions['onProgress'],
): Promise<void> {
  const { before, after, changes, revision } = draft;
  await tx.revision.create({ data: revision });

  const oldBelts = pick(before.belts, changes, 'BELT', 'CHANGED', 'REMOVED');
  await deleteByCode(tx.belt, oldBelts);
  await saveFamilies(tx, draft);
  await saveProfiles(tx, draft);

  const newBelts = pick(after.belts, changes, 'BELT', 'ADDED', 'CHANGED');
  let saved = 0;
  for await (const belts of batches(newBelts, BELTS_A_BATCH)) {
    await insertBelts(tx, belts, revision.number);
    saved += belts.length;
    onProgress?.(saved, newBelts.length);
  }
  // Delivered on commit.
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, '')`;
}

async function saveFamilies(tx: Transaction, { before, after, changes }: Draft): Promise<void> {
  await deleteByCode(tx.family, pick(before.families, changes, 'FAMILY', 'REMOVED'));
  await insertRows(tx, 'family', pick(after.families, changes, 'FAMILY', 'ADDED'));
  const oldCodes = codesByKey(before.families);
  for (const family of pick(after.families, changes, 'FAMILY', 'CHANGED')) {
    await tx.family.update({ where: { code: oldCodes.get(codeKey(family.code)) }, data: family });
  }
}

async function saveProfiles(tx: Transaction, { before, after, changes }: Draft): Promise<void> {
  await deleteByCode(tx.profile, pick(before.profiles, changes, 'PROFILE', 'REMOVED'));
  await insertRows(
    tx,
    'profile',
    pick(after.profiles, changes, 'PROFILE', 'ADDED').map(profileRow),
  );
  const oldCodes = codesByKey(before.profiles);
  for (const profile of pick(after.profiles, changes, 'PROFILE', 'CHANGED')) {
    const code = oldCodes.get(codeKey(profile.code));
    await tx.profile.update({ where: { code }, data: profileRow(profile) });
    await tx.stockPulley.deleteMany({ where: { profileCode: profile.code } });
  }
  await insertRows(
    tx,
    'stock_pulley',
    pick(after.profiles, changes, 'PROFILE', 'ADDED', 'CHANGED').flatMap((profile) =>
      profile.stockPulleys.map((pulley) => ({ ...pulley, profileCode: profile.code })),
    ),
  );
}

function profileRow({
  guide,
  stockPulleys,
  ...columns
}: ProfileData): Prisma.ProfileCreateManyInput {
  return {
    ...columns,
    guideWidthMm: guide?.widthMm ?? null,
    guideHeightMm: guide?.heightMm ?? null,
    guideAngleDeg: guide?.angleDeg ?? null,
  };
}

async function insertBelts(
  tx: Transaction,
  belts: BeltData[],
  revisionNumber: number,
): Promise<void> {
  const rowsOf = <T>(rows: (belt: BeltData) => readonly T[]): (T & { beltCode: string })[] =>
    belts.flatMap((belt) => rows(belt).map((row) => ({ beltCode: belt.code, ...row })));

  await insertRows(
    tx,
    'belt',
    belts.map(({ family, profile, variants, fabrics, widths, speedRatings, ...columns }) => ({
      ...columns,
      familyCode: family,
      profileCode: profile,
      revisionNumber,
    })),
  );
  await insertRows(
    tx,
    'belt_variant',
    rowsOf((belt) => belt.variants),
  );
  await insertRows(
    tx,
    'belt_fabric',
    rowsOf((belt) => belt.fabrics),
  );
  await insertRows(
    tx,
    'belt_width',
    rowsOf((belt) => belt.widths.map(({ limits, ...width }) => width)),
  );
  await insertRows(
    tx,
    'variant_limit',
    rowsOf((belt) =>
      belt.widths.flatMap(({ widthMm, limits }) => limits.map((limit) => ({ widthMm, ...limit }))),
    ),
  );
  await insertRows(
    tx,
    'speed_rating',
    rowsOf((belt) => belt.speedRatings),
  );
}

async function deleteByCode(
  table: { deleteMany(args: { where: { code: { in: string[] } } }): Promise<unknown> },
  items: readonly { readonly code: string }[],
): Promise<void> {
  for await (const batch of batches(items, BELTS_A_BATCH)) {
    await table.deleteMany({ where: { code: { in: batch.map((item) => item.code) } } });
  }
}

/** The items that underwent one of these kinds of change. */
function pick<T extends { readonly code: string }>(
  items: readonly T[],
  changes: readonly Change[],
  entity: Entity,
  ...kinds: ChangeKind[]
): T[] {
  const codes = codesByKey(
    changes.filter((change) => change.entity === entity && kinds.includes(change.kind)),
  );
  return items.filter((item) => codes.has(codeKey(item.code)));
}
