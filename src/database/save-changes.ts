import type { Change, ChangeKind, Entity } from '../catalogue/changes.js';
import { codeKey, type ProfileData } from '../catalogue/data.js';
import { codesByKey } from '../catalogue/edited.js';
import type { WriteOptions } from '../catalogue/store.js';
import { digestOf } from '../history/digest.js';
import { batches } from './batches.js';
import { insertRows } from './bulk-rows.js';
import { CHANNEL } from './database.js';
import type { Draft } from './draft.js';
import type { Prisma } from './generated/client.js';
import { insertBelts } from './insert-belts.js';
import { insertBeltPrices, insertPulleyPrices } from './price-rows.js';
import { saveDifference } from './stored-history.js';
import type { Transaction } from './transactions.js';

const CODES_A_BATCH = 20;

interface Coded {
  readonly code: string;
}

/** Writes the revision, its old figures and the rows that it changes. A changed belt is replaced whole. */
export async function saveChanges(
  tx: Transaction,
  draft: Draft,
  onProgress?: WriteOptions['onProgress'],
): Promise<void> {
  const { before, after, changes, revision } = draft;
  const { isKept, ...columns } = revision;
  await tx.revision.create({ data: { ...columns, priorDigest: await digestOf(before) } });

  const oldBelts = pick(before.belts, changes, 'BELT', 'CHANGED', 'REMOVED');
  await deleteByCode(tx.belt, oldBelts);
  await saveFamilies(tx, draft);
  await saveProfiles(tx, draft);

  const newBelts = pick(after.belts, changes, 'BELT', 'ADDED', 'CHANGED');
  let saved = 0;
  for await (const belts of batches(newBelts, CODES_A_BATCH)) {
    await insertBelts(tx, belts, revision.number);
    saved += belts.length;
    onProgress?.(saved, newBelts.length);
  }
  await savePrices(tx, draft);
  await saveDifference(tx, revision.number, draft.difference);
  // Delivered on commit.
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, '')`;
}

async function saveFamilies(tx: Transaction, { before, after, changes }: Draft): Promise<void> {
  const families = pick(after.families, changes, 'FAMILY', 'ADDED', 'CHANGED');
  await deleteByCode(tx.family, pick(before.families, changes, 'FAMILY', 'REMOVED'));
  await respell(tx.family, before.families, families);
  await insertRows(tx, 'family', families, { replace: true });
}

async function saveProfiles(tx: Transaction, { before, after, changes }: Draft): Promise<void> {
  const profiles = pick(after.profiles, changes, 'PROFILE', 'ADDED', 'CHANGED');
  await deleteByCode(tx.profile, pick(before.profiles, changes, 'PROFILE', 'REMOVED'));
  await respell(tx.profile, before.profiles, profiles);
  await insertRows(tx, 'profile', profiles.map(profileRow), { replace: true });
  for await (const codes of batches(
    profiles.map(({ code }) => code),
    CODES_A_BATCH,
  )) {
    await tx.stockPulley.deleteMany({ where: { profileCode: { in: codes } } });
    await tx.pulleyArticle.deleteMany({ where: { profileCode: { in: codes } } });
  }
  const rowsOf = <T>(
    rows: (profile: ProfileData) => readonly T[],
  ): (T & { profileCode: string })[] =>
    profiles.flatMap((profile) =>
      rows(profile).map((row) => ({ ...row, profileCode: profile.code })),
    );
  await insertRows(
    tx,
    'stock_pulley',
    rowsOf((profile) => profile.stockPulleys),
  );
  await insertRows(
    tx,
    'pulley_article',
    rowsOf((profile) => profile.pulleyArticles),
  );
}

async function savePrices(tx: Transaction, draft: Draft): Promise<void> {
  const { before, after, changes, revision } = draft;
  const gone = <T extends Coded>(lists: readonly T[], entity: Entity): T[] =>
    pick(lists, changes, entity, 'CHANGED', 'REMOVED');
  const come = <T extends Coded>(lists: readonly T[], entity: Entity): T[] =>
    pick(lists, changes, entity, 'ADDED', 'CHANGED');
  await deleteByCode(tx.beltPriceList, gone(before.beltPrices, 'BELT_PRICES'));
  await deleteByCode(tx.pulleyPriceList, gone(before.pulleyPrices, 'PULLEY_PRICES'));
  await insertBeltPrices(tx, come(after.beltPrices, 'BELT_PRICES'), revision.number);
  await insertPulleyPrices(tx, come(after.pulleyPrices, 'PULLEY_PRICES'), revision.number);
}

function profileRow({
  guide,
  stockPulleys,
  pulleyArticles,
  ...columns
}: ProfileData): Prisma.ProfileCreateManyInput {
  return {
    ...columns,
    guideWidthMm: guide?.widthMm ?? null,
    guideHeightMm: guide?.heightMm ?? null,
    guideAngleDeg: guide?.angleDeg ?? null,
  };
}

/** Follows a change in the letter case of a code. */
async function respell(
  table: { updateMany(args: { where: Coded; data: Coded }): Promise<unknown> },
  before: readonly Coded[],
  after: readonly Coded[],
): Promise<void> {
  const oldCodes = codesByKey(before);
  for (const { code } of after) {
    const oldCode = oldCodes.get(codeKey(code)) ?? code;
    if (oldCode !== code) await table.updateMany({ where: { code: oldCode }, data: { code } });
  }
}

async function deleteByCode(
  table: { deleteMany(args: { where: { code: { in: string[] } } }): Promise<unknown> },
  items: readonly Coded[],
): Promise<void> {
  for await (const batch of batches(items, CODES_A_BATCH)) {
    await table.deleteMany({ where: { code: { in: batch.map((item) => item.code) } } });
  }
}

/** The items that underwent one of these kinds of change. */
function pick<T extends Coded>(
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
