import tls from 'node:tls';
import { badUrl, type Name, type Parameters } from './parameters.js';
import { readTlsFiles } from './tls-files.js';

/** From the weakest to the strictest. */
const MODES = ['disable', 'prefer', 'require', 'verify-ca', 'verify-full'] as const;
type Mode = (typeof MODES)[number];

const OTHER_SPELLINGS: Readonly<Record<string, Mode>> = {
  0: 'disable',
  false: 'disable',
  // It promises as little as `prefer`, and admits the same servers.
  allow: 'prefer',
  'no-verify': 'require',
  1: 'verify-full',
  true: 'verify-full',
};

export interface TlsSettings {
  /** When plain text will do: never, if the server has no TLS, or also if its TLS fails. */
  readonly plainText: 'never' | 'ifNotOffered' | 'ifFailing';
  /** What of the server's certificate is checked; the name is checked with the authority. */
  readonly checks: 'nothing' | 'authority' | 'name';
  readonly isDirect: boolean;
  readonly sendsName: boolean;
  readonly context: tls.SecureContext;
}

/** Null for plain text. Where parameters disagree, the strictest counts. */
export function tlsSettings(parameters: Parameters): TlsSettings | null {
  const mode = strictestMode(parameters);
  if (mode === 'disable') return null;
  const files = readTlsFiles(parameters);
  if (mode === 'verify-ca' && !files.ca) {
    throw parameters.fault('sslmode', 'needs sslrootcert for sslmode=verify-ca');
  }
  const checks = mode === 'verify-full' ? 'name' : files.ca ? 'authority' : 'nothing';
  if (files.crl && checks === 'nothing') {
    const name = parameters.get('sslcrl') ? 'sslcrl' : 'sslcrldir';
    throw parameters.fault(name, `needs sslrootcert for ${name}`);
  }
  const options = { ...files, ...versions(parameters) };
  const isParticular = Object.values(options).some(Boolean);
  return {
    plainText: mode !== 'prefer' ? 'never' : isParticular ? 'ifNotOffered' : 'ifFailing',
    checks,
    isDirect: parameters.get('sslnegotiation') === 'direct',
    sendsName: parameters.get('sslsni') !== '0',
    context: createContext(options),
  };
}

function strictestMode(parameters: Parameters): Mode {
  let mode = statedMode(parameters);
  const isOffInUrl =
    mode === 'disable' && (parameters.inUrl('sslmode') ?? parameters.inUrl('ssl')) !== undefined;
  for (const [name, least] of demands(parameters)) {
    if (isOffInUrl) {
      throw parameters.fault(name, `sets ${name}, which needs TLS, but the URL turns TLS off`);
    }
    if (MODES.indexOf(least) > MODES.indexOf(mode)) mode = least;
  }
  return mode;
}

function statedMode(parameters: Parameters): Mode {
  const stated = parameters.inUrl('sslmode');
  if (stated) {
    // pg's own reading of sslmode.
    const isPgs = parameters.get('uselibpqcompat') === 'false';
    return isPgs && !['disable', 'no-verify'].includes(stated) ? 'verify-full' : toMode(stated);
  }
  // pg verifies in full when the URL has one of these and no sslmode.
  const isLax = parameters.get('sslaccept') === 'accept_invalid_certs';
  if (parameters.inUrl('sslrootcert') || parameters.inUrl('sslkey')) return 'verify-full';
  if (parameters.inUrl('sslcert')) return isLax ? 'require' : 'verify-full';
  const ssl = parameters.inUrl('ssl');
  if (!ssl && parameters.inUrl('sslnegotiation') === 'direct') return 'verify-full';
  if (ssl && ['disable', 'verify-full'].includes(toMode(ssl))) return toMode(ssl);
  const variable = parameters.get('sslmode');
  // pg verifies in full for these values of PGSSLMODE, and a deployment may rely on that.
  const isPgs = !ssl && parameters.get('uselibpqcompat') !== 'true';
  if (isPgs && ['prefer', 'require', 'verify-ca'].includes(variable ?? '')) return 'verify-full';
  return toMode(variable ?? 'prefer');
}

/** The least mode that each other parameter needs. */
function demands(parameters: Parameters): [Name, Mode][] {
  const ssl = parameters.get('ssl') ?? 'disable';
  // libpq heeds PGREQUIRESSL only where there is no sslmode.
  const heedsRequireSsl = parameters.inUrl('requiressl') ?? !parameters.get('sslmode');
  const needs = (name: Name, value: string, mode: Mode): [Name, Mode] => [
    name,
    parameters.get(name) === value ? mode : 'disable',
  ];
  const all: [Name, Mode][] = [
    // Beside an sslmode, ssl=true asks for TLS and leaves the checks to it.
    ['ssl', ['true', '1'].includes(ssl) ? 'require' : toMode(ssl)],
    needs('requiressl', '1', heedsRequireSsl ? 'require' : 'disable'),
    needs('channel_binding', 'require', 'require'),
    needs('sslnegotiation', 'direct', 'require'),
    needs('sslaccept', 'strict', 'verify-full'),
    needs('sslrootcert', 'system', 'verify-full'),
    ['sslidentity', parameters.get('sslidentity') ? 'require' : 'disable'],
  ];
  return all.filter(([, mode]) => mode !== 'disable' && mode !== 'prefer');
}

function toMode(value: string): Mode {
  return OTHER_SPELLINGS[value] ?? (value as Mode);
}

function versions(parameters: Parameters): tls.SecureContextOptions {
  const minVersion = parameters.get('ssl_min_protocol_version') as tls.SecureVersion | undefined;
  const maxVersion = parameters.get('ssl_max_protocol_version') as tls.SecureVersion | undefined;
  const least = minVersion ?? tls.DEFAULT_MIN_VERSION;
  if (maxVersion && maxVersion < least) {
    throw parameters.fault(
      'ssl_max_protocol_version',
      `sets ssl_max_protocol_version below the least version, ${least}`,
    );
  }
  return { minVersion, maxVersion };
}

function createContext(options: tls.SecureContextOptions): tls.SecureContext {
  try {
    return tls.createSecureContext(options);
  } catch (error) {
    const names = options.pfx ? 'sslidentity' : options.key ? 'sslcert, sslkey' : 'sslcrl';
    throw badUrl(
      `or a PGSSL variable names files that TLS cannot use (${(error as Error).message}); check ${names} and sslpassword`,
    );
  }
}
