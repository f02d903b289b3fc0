import { StoreUnavailableError } from '../catalogue/store.js';

const REFUSAL = 'PITCHLINE_REFUSAL';
const UNTRANSLATABLE = '22P05';
const LONGEST_QUOTE = 200;

/**
 * Why Pitchline will not use a server, in words that follow its label. Prisma passes on the message
 * only of an error that is shaped like the server's own.
 */
export class Refusal extends Error {
  readonly code = REFUSAL;
  readonly severity = 'FATAL';
}

/** By SQLSTATE, Node's error code or the kind that Prisma's adapter gives. */
const REASONS: readonly (readonly [RegExp, string])[] = [
  [/^(ENOTFOUND|EAI_AGAIN)$/, 'cannot be reached: the host name is unknown'],
  [/^ECONNREFUSED$/, 'cannot be reached: the connection was refused'],
  [/^(DatabaseNotReachable|EHOSTUNREACH|ENETUNREACH|ENOENT)$/, 'cannot be reached'],
  [/^(ETIMEDOUT|SocketTimeout)$/, 'does not answer'],
  [/^(ECONNRESET|EPIPE|ConnectionClosed|57P0[12])$/, 'closed the connection'],
  [/^25P03$/, 'ended the transaction, because this process was silent for too long'],
  [/^28P01$/, 'refused the user name or password'],
  [/^28000$/, 'does not admit this user from here; check the user name, sslmode and pg_hba.conf'],
  [/^3D000$/, 'has no database of the name in DATABASE_URL; create it first'],
  [/^42501$/, 'denies this user the right to create or use the tables'],
  [/^25006$/, 'is read-only'],
  [/^57P03$/, 'is starting up or shutting down'],
  [/^53100$/, 'has run out of disk space'],
  [/^53300$/, 'has too many connections'],
  [/^22P05$/, "cannot store a character of this text; use a database with ENCODING 'UTF8'"],
  [/^ERR_SSL_.*ALERT.*(CERTIFICATE|UNKNOWN_CA)/, 'refused the client certificate'],
  [/^(42P01|42703)$/, 'lacks a table or column of the catalogue'],
  [/^P3009$/, 'holds a migration that failed; mend it with `prisma migrate resolve`'],
];

/** The driver gives these no code. */
const REASONS_BY_MESSAGE: readonly (readonly [RegExp, string])[] = [
  [/Connection terminated|not queryable/, 'closed the connection'],
  [/password must be a/, 'asks for a password, and DATABASE_URL has none'],
  [
    /Unknown authenticationOk|Only mechanism/,
    'asks for a login that Pitchline lacks, such as GSSAPI or OAuth',
  ],
  [/server signature/, 'did not prove that it knows the password'],
  [/SASL: /, 'does not follow the rules of a SCRAM login'],
];

interface Wrapped {
  readonly code?: unknown;
  readonly originalCode?: unknown;
  readonly kind?: unknown;
  readonly message?: unknown;
  readonly originalMessage?: unknown;
  readonly severity?: unknown;
  readonly cause?: Wrapped;
  readonly meta?: { readonly driverAdapterError?: Wrapped };
}

/** The given text fields of an error and of those that it wraps, innermost first. */
function textsOf(error: unknown, fields: readonly (keyof Wrapped)[]): string[] {
  if (typeof error !== 'object' || error === null) return [];
  const wrapped: Wrapped = error;
  return [
    ...textsOf(wrapped.meta?.driverAdapterError ?? wrapped.cause, fields),
    ...fields.map((field) => wrapped[field]).filter((value) => typeof value === 'string'),
  ];
}

export function errorCodes(error: unknown): string[] {
  return textsOf(error, ['originalCode', 'code', 'kind']);
}

/** What a server or pooler said as it ended the connection. Any other message may hold SQL. */
function partingWords(error: unknown): string | undefined {
  const isParting =
    textsOf(error, ['severity']).includes('FATAL') ||
    errorCodes(error).some((code) => /^(08...|28000)$/.test(code));
  const [words] = isParting ? textsOf(error, ['originalMessage', 'message']) : [];
  return words
    ?.replace(/[\p{C}\s]+/gu, ' ')
    .trim()
    .slice(0, LONGEST_QUOTE);
}

function reasonFor(error: unknown): string {
  const codes = errorCodes(error);
  const words = partingWords(error);
  if (words && codes.includes(REFUSAL)) return words;
  const messages = words ? [] : textsOf(error, ['message']);
  const known =
    REASONS_BY_MESSAGE.find(([pattern]) => messages.some((text) => pattern.test(text))) ??
    REASONS.find(([pattern]) => codes.some((code) => pattern.test(code)));
  // 28000 has many causes, and only the words tell them apart.
  if (known) return words && codes.includes('28000') ? `${known[1]}: "${words}"` : known[1];
  if (words) return `refused the connection: "${words}"`;
  return codes[0] ? `failed with error code ${codes[0]}` : 'failed';
}

/** One line for any failure of the database. `outcome` says what became of a write. */
export function unavailable(label: string, error: unknown, outcome = ''): StoreUnavailableError {
  const line =
    error instanceof StoreUnavailableError ? error.message : `${label} ${reasonFor(error)}.`;
  return new StoreUnavailableError(`${line} ${outcome}`.trim(), { cause: error });
}

/** Whether a value or constraint was at fault (SQLSTATE classes 22 and 23), not the database. */
export function isRefusedData(error: unknown): boolean {
  return errorCodes(error).some((code) => /^2[23]\w{3}$/.test(code) && code !== UNTRANSLATABLE);
}
