// Reading and writing the user's files, with failures worded for the user.
import { createReadStream } from 'node:fs';
import { mkdir, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { causeOf, CommandError } from './command-error.js';

/** The file itself, or those of a folder whose names match. `kind` names them, such as "CSV". */
export async function filesIn(name: string, names: RegExp, kind: string): Promise<string[]> {
  if (!(await stat(name).catch(cannotRead(name))).isDirectory()) return [name];
  const entries = await readdir(name).catch(cannotRead(name));
  const found = entries.filter((entry) => !entry.startsWith('.') && names.test(entry)).sort();
  if (found.length === 0) throw new CommandError(`The folder ${name} holds no ${kind} file.`);
  return found.map((entry) => path.join(name, entry));
}

/** One byte past the limit is enough to know, also for a pipe that has no size. */
export function readPast(name: string, limit: number): Promise<Buffer> {
  return buffer(createReadStream(name, { end: limit })).catch(cannotRead(name));
}

function cannotRead(name: string): (error: unknown) => never {
  return (error) => {
    throw new CommandError(`Cannot read ${name}: ${causeOf(error)}.`);
  };
}

/** Writes beside the file and renames, so that a failure never spoils an earlier export. */
export async function save(file: string, content: string | Uint8Array): Promise<void> {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(draft, content, { flush: true });
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new CommandError(`Cannot write ${file}: ${causeOf(error)}.`);
  }
}
