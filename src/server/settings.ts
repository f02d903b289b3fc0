import { isIP } from 'node:net';
import path from 'node:path';
import envPaths from 'env-paths';

export interface StorageSettings {
  readonly databaseUrl: string | null;
  readonly dataDir: string;
}

export interface Settings extends StorageSettings {
  readonly port: number;
  readonly host: string;
  readonly adminToken: string | null;
  /** It shows prices, and allows nothing else. */
  readonly salesToken: string | null;
  readonly prices: (typeof PRICE_MODES)[number];
  /** Requests a minute for each client; 0 for no limit. */
  readonly rateLimit: number;
  /** How many proxies stand in front, or their addresses. */
  readonly trustedProxies: number | readonly string[];
  readonly corsOrigins: '*' | readonly string[];
  /** How long a shared cache may keep a GET answer without asking again. */
  readonly cacheSeconds: number;
  readonly metrics: (typeof METRICS_ACCESS)[number];
  readonly logLevel: (typeof LOG_LEVELS)[number];
}

type Environment = Readonly<Record<string, string | undefined>>;

export class SettingError extends Error {}

const METRICS_ACCESS = ['public', 'admin', 'off'] as const;
const PRICE_MODES = ['private', 'public'] as const;
const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
const NAMED_RANGES = ['loopback', 'linklocal', 'uniquelocal'];

export function readSettings(env: Environment): Settings {
  return {
    ...readStorageSettings(env),
    port: wholeNumber(env, 'PORT', 4000, 65535),
    host: text(env, 'HOST') ?? '127.0.0.1',
    adminToken: readAdminToken(env),
    salesToken: readSalesToken(env),
    prices: choice(env, 'PITCHLINE_PRICES', PRICE_MODES, 'private'),
    rateLimit: wholeNumber(env, 'PITCHLINE_RATE_LIMIT', 1200, 1e9),
    trustedProxies: readProxies(env),
    corsOrigins: readOrigins(env),
    cacheSeconds: wholeNumber(env, 'PITCHLINE_CACHE_SECONDS', 10, 86400),
    metrics: choice(env, 'PITCHLINE_METRICS', METRICS_ACCESS, 'public'),
    logLevel: choice(env, 'PITCHLINE_LOG_LEVEL', LOG_LEVELS, 'info'),
  };
}

export function readStorageSettings(env: Environment): StorageSettings {
  const databaseUrl = text(env, 'DATABASE_URL');
  // The value is not shown: it may hold a password.
  if (databaseUrl !== null && !/^postgres(ql)?:\/\//.test(databaseUrl)) {
    throw new SettingError('DATABASE_URL must look like postgresql://user:password@host/database.');
  }
  const dataDir = text(env, 'PITCHLINE_DATA_DIR') ?? envPaths('pitchline', { suffix: '' }).data;
  return { databaseUrl, dataDir: path.resolve(dataDir) };
}

/** For the log: it leaves out the user, the password, and every parameter that is not a place. */
export function describeDatabase({ databaseUrl, dataDir }: StorageSettings): string {
  if (databaseUrl === null) return `embedded, in ${dataDir}`;
  const [, address = '', query] = /^\w+:\/\/(?:[^?]*@)?([^?#]*)(.*)/s.exec(databaseUrl) ?? [];
  const places = [...new URLSearchParams(query)]
    .filter(([name]) => ['host', 'hostaddr', 'port', 'dbname', 'schema'].includes(name))
    .map(([name, value]) => `${name} ${value}`);
  return [`Postgres at ${address}`, ...places].join(', ');
}

export function readAdminToken(env: Environment): string | null {
  return readToken(env, 'PITCHLINE_ADMIN_TOKEN');
}

function readSalesToken(env: Environment): string | null {
  const token = readToken(env, 'PITCHLINE_SALES_TOKEN');
  if (token === null || token !== readAdminToken(env)) return token;
  throw new SettingError(
    'PITCHLINE_SALES_TOKEN must differ from PITCHLINE_ADMIN_TOKEN, or it could write.',
  );
}

function readToken(env: Environment, name: string): string | null {
  const token = text(env, name);
  if (token === null || /^[\x20-\x7e]+$/.test(token)) return token;
  throw new SettingError(`${name} must be printable ASCII, to fit in a header.`);
}

/** An empty value counts as unset, as Compose files and shells often leave one. */
function text(env: Environment, name: string): string | null {
  const value = env[name]?.trim() ?? '';
  return value === '' ? null : value;
}

function refuse(name: string, accepted: string, value: string): never {
  throw new SettingError(`${name} must be ${accepted}, but is ${JSON.stringify(value)}.`);
}

function wholeNumber(env: Environment, name: string, fallback: number, highest: number): number {
  const value = text(env, name);
  if (value === null) return fallback;
  if (/^\d+$/.test(value) && Number(value) <= highest) return Number(value);
  return refuse(name, `a whole number from 0 to ${highest}`, value);
}

function choice<T extends string>(
  env: Environment,
  name: string,
  known: readonly T[],
  fallback: T,
): T {
  const value = text(env, name) ?? fallback;
  return (
    known.find((option) => option === value.toLowerCase()) ??
    refuse(name, `one of ${known.join(', ')}`, value)
  );
}

function entries(list: string): string[] {
  return list.split(/[\s,]+/).filter(Boolean);
}

function readProxies(env: Environment): Settings['trustedProxies'] {
  const name = 'PITCHLINE_TRUST_PROXY';
  const value = text(env, name) ?? '0';
  if (/^\d+$/.test(value)) return wholeNumber(env, name, 0, 10);
  return entries(value).map((entry) => {
    const [, address = '', bits = '1'] = /^([^/]*)(?:\/(\d+))?$/.exec(entry) ?? [];
    const mostBits = { 4: 32, 6: 128 }[isIP(address)] ?? 0;
    if (NAMED_RANGES.includes(entry) || (Number(bits) >= 1 && Number(bits) <= mostBits))
      return entry;
    return refuse(name, 'a number of proxies, or their addresses such as 10.0.0.0/8', entry);
  });
}

function readOrigins(env: Environment): Settings['corsOrigins'] {
  const name = 'PITCHLINE_CORS_ORIGINS';
  const value = text(env, name) ?? '*';
  if (value === '*') return value;
  if (value === 'none') return [];
  return entries(value).map((entry) => {
    const url = URL.parse(entry);
    if (url?.protocol.startsWith('http') && url.pathname === '/') return url.origin;
    return refuse(name, '*, none, or origins such as https://shop.example', entry);
  });
}
