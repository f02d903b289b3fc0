import { readdirSync } from 'node:fs';
import { packagePath, readPackageFile } from '../../package-files.js';

export const MIGRATIONS_FOLDER = 'prisma/migrations';

/** The migrations that ship in the package, oldest first. */
export function migrationNames(): string[] {
  return readdirSync(packagePath(MIGRATIONS_FOLDER), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
}

export function migrationSql(name: string): string {
  return readPackageFile(`${MIGRATIONS_FOLDER}/${name}/migration.sql`);
}
