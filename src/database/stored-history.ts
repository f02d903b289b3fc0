import type { Revision } from '../catalogue/catalogue.js';
import { codeKey } from '../catalogue/data.js';
import { requireRestorable, requireRevision } from '../catalogue/history.js';
import { RevisionUnavailableError } from '../catalogue/history.js';
import type { Difference, DifferencePages, History } from '../catalogue/history.js';
import type { RecordDelta, Span } from '../catalogue/history.js';
import { batches } from './batches.js';
import { insertRows } from './bulk-rows.js';
import type { Transaction } from './transactions.js';

const ROWS_A_BATCH = 50;
const DELTA = { kind: true, entity: true, code: true, figureCount: true, delta: true } as const;

/** Runs a read in a transaction: the write's own, or a new one. */
export type Reader = <T>(read: (tx: Transaction) => Promise<T>) => Promise<T>;

export async function saveDifference(
  tx: Transaction,
  revisionNumber: number,
  { records, strongerBelts }: Difference,
): Promise<void> {
  const numbered = <T>(rows: readonly T[]): (T & { revisionNumber: number; position: number })[] =>
    rows.map((row, position) => ({ ...row, revisionNumber, position }));
  const keyed = numbered(records).map((row) => ({ ...row, codeKey: codeKey(row.code) }));
  for await (const rows of batches(keyed, ROWS_A_BATCH)) {
    await insertRows(tx, 'revision_record', rows);
  }
  const belts = strongerBelts.map(({ code, reasons }) => ({ code, reasons: [...reasons] }));
  for await (const rows of batches(numbered(belts), ROWS_A_BATCH)) {
    await insertRows(tx, 'revision_stronger_belt', rows);
  }
}

/**
 * What is kept never changes, so no read needs the snapshot of another. Revisions are looked up by
 * id, since a database restored from a backup gives their numbers to others.
 */
export class StoredHistory implements History {
  constructor(
    private readonly revisions: readonly Revision[],
    private readonly read: Reader,
  ) {}

  async differenceOf(number: number): Promise<DifferencePages | null> {
    const { id, isKept } = requireRevision(this.revisions, number);
    if (!isKept) return null;
    await this.priorDigest(number);
    const where = { revisionNumber: number, revision: { id } };
    const page = ([start, end]: Span) =>
      ({ skip: start, take: end - start, orderBy: { position: 'asc' } }) as const;
    const counts = await this.read(async (tx) => {
      const { _count, _sum } = await tx.revisionRecord.aggregate({
        where,
        _count: true,
        _sum: { figureCount: true },
      });
      const strongerBeltCount = await tx.revisionStrongerBelt.count({ where });
      return { recordCount: _count, figureCount: _sum.figureCount ?? 0, strongerBeltCount };
    });
    return {
      ...counts,
      records: async (span, code) => {
        // No code holds a NUL, and Postgres would refuse to look for one.
        if (code?.includes('\0')) return [];
        const wanted = code == null ? where : { ...where, codeKey: codeKey(code) };
        const rows = await this.read((tx) =>
          tx.revisionRecord.findMany({ where: wanted, select: DELTA, ...page(span) }),
        );
        return rows as RecordDelta[];
      },
      strongerBelts: (span) =>
        this.read((tx) =>
          tx.revisionStrongerBelt.findMany({
            where,
            select: { code: true, reasons: true },
            ...page(span),
          }),
        ),
    };
  }

  async *changesSince(number: number): AsyncGenerator<readonly RecordDelta[]> {
    requireRestorable(this.revisions, number);
    if (number === this.newest) return;
    type Found = RecordDelta & { readonly revisionNumber: number; readonly position: number };
    let last: Pick<Found, 'revisionNumber' | 'position'> | undefined = {
      revisionNumber: this.newest + 1,
      position: 0,
    };
    while (last) {
      const { revisionNumber, position } = last;
      const rows: Found[] = await this.read(
        (tx) => tx.$queryRaw<Found[]>`
          SELECT revision_number AS "revisionNumber", position, kind, entity, code,
            figure_count AS "figureCount", delta
          FROM revision_record
          WHERE revision_number > ${number}::int
            AND (revision_number, position) < (${revisionNumber}::int, ${position}::int)
          ORDER BY revision_number DESC, position DESC LIMIT ${ROWS_A_BATCH}::int`,
      );
      yield rows;
      last = rows[ROWS_A_BATCH - 1];
    }
  }

  async digestAt(number: number): Promise<string | null> {
    requireRestorable(this.revisions, number);
    return number === this.newest ? null : this.priorDigest(number + 1);
  }

  private get newest(): number {
    return this.revisions.at(-1)?.number ?? 0;
  }

  private async priorDigest(number: number): Promise<string> {
    const { id } = requireRevision(this.revisions, number);
    const row = await this.read((tx) => tx.revision.findUnique({ where: { id } }));
    if (row?.priorDigest) return row.priorDigest;
    throw new RevisionUnavailableError(
      `The database has lost revision ${number}, as when it is restored from a backup. Ask again.`,
    );
  }
}
