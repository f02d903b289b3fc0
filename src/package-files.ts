import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The path of a file that ships in the package. src/ and dist/ both lie one level down. */
export function packagePath(relativePath: string): string {
  return fileURLToPath(new URL(`../${relativePath}`, import.meta.url));
}

export function readPackageFile(relativePath: string): string {
  return readFileSync(packagePath(relativePath), 'utf8');
}

export function packageVersion(): string {
  return (JSON.parse(readPackageFile('package.json')) as { version: string }).version;
}

export const BUNDLED_FOLDER = 'prisma/catalogue';

/** The makers' ranges that ship with the package, each a JSON file. */
export function bundledNames(): string[] {
  return readdirSync(packagePath(BUNDLED_FOLDER))
    .flatMap((file) => /^(.+)\.json$/.exec(file)?.[1] ?? [])
    .sort();
}
