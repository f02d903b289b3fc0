import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parseEnv } from 'node:util';
import { causeOf, CommandError } from './command-error.js';

const USUAL_FILE = '.env';
const SETTING = /^(DATABASE_URL|PORT|HOST|PITCHLINE_\w+|PG[A-Z_]+)$/;

/** Adds the file's settings to those that the environment lacks. */
export function loadSettings(file: string, env: NodeJS.ProcessEnv): void {
  try {
    Object.assign(env, Object.fromEntries(missingFrom(env, file)));
  } catch (error) {
    throw new CommandError(`Cannot read the settings in ${file}: ${causeOf(error)}.`);
  }
}

/** A `.env` is not read unasked: it may be another program's, and name that program's database. */
export function warnOfUnreadSettings(env: NodeJS.ProcessEnv): void {
  let names: string[];
  try {
    names = missingFrom(env, USUAL_FILE).map(([name]) => name);
  } catch {
    return;
  }
  const unread = names.filter((name) => SETTING.test(name));
  if (unread.length === 0) return;
  const flag = `${env.npm_lifecycle_event === 'start' ? 'npm start -- ' : ''}--settings ${USUAL_FILE}`;
  console.error(
    `pitchline: ${path.resolve(USUAL_FILE)} sets ${unread.join(', ')}, but is not read. To read it, use ${flag}`,
  );
}

/** An empty value counts as unset, on either side. */
function missingFrom(env: NodeJS.ProcessEnv, file: string): [string, string][] {
  const bytes = readFileSync(file);
  // Windows PowerShell writes UTF-16. The decoder drops a byte order mark.
  const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
  return Object.entries(parseEnv(text) as Record<string, string>).filter(
    ([name, value]) => value.trim() && !env[name]?.trim(),
  );
}
