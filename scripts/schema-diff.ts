import type { PGlite } from '@electric-sql/pglite';
import { embeddedSession } from '../src/database/embedded/session.js';
import { NO_FILTERS, startSchemaEngine } from '../src/database/migrations/schema-engine.js';

/** The SQL that would bring a database into line with a Prisma schema; null when they agree. */
export async function schemaDiff(database: PGlite, schema: string): Promise<string | null> {
  const engine = await startSchemaEngine(await embeddedSession(database), 'public');
  const files = [{ path: 'schema.prisma', content: schema }];
  const { exitCode, stdout } = await engine.diff({
    from: { tag: 'schemaDatasource', files, configDir: '.' },
    to: { tag: 'schemaDatamodel', files },
    script: true,
    exitCode: true,
    filters: NO_FILTERS,
  });
  engine.free();
  return exitCode === 0 ? null : stdout;
}
