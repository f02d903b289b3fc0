import { RevisionUnavailableError } from '../catalogue/history.js';
import { RevisionConflictError, StoreUnavailableError } from '../catalogue/store.js';
import { printable } from '../exchange/printable.js';
import { formatProblem, ImportRefusedError } from '../exchange/problems.js';
import { SettingError } from '../server/settings.js';

/** A failure that the user can mend. It is shown as one line. */
export class CommandError extends Error {}

const EXPECTED = [
  CommandError,
  SettingError,
  StoreUnavailableError,
  RevisionConflictError,
  RevisionUnavailableError,
  ImportRefusedError,
];

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a file of that name is in the way',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  EBUSY: 'another program has it open',
  EADDRINUSE: 'the port is already in use',
  EADDRNOTAVAIL: 'this machine has no such address',
  ENOTFOUND: 'the host name is unknown',
  EAI_AGAIN: 'the host name cannot be looked up',
  ECONNREFUSED: 'nothing is listening there',
  ECONNRESET: 'the connection was closed',
};

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}

/** Why a call to the system failed, as the end of a sentence. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.cause instanceof Error) return causeOf(error.cause);
  return SYSTEM_ERRORS[codeOf(error)] ?? error.message;
}

/** Anything unexpected is a bug, and keeps its stack trace. */
export function reportFailure(error: unknown): void {
  if (!(error instanceof Error) || !EXPECTED.some((kind) => error instanceof kind)) throw error;
  if (error instanceof ImportRefusedError) {
    for (const problem of error.problems) console.error(formatProblem(problem));
  }
  console.error(`pitchline: ${printable(error.message)}`);
  process.exitCode = 1;
}
