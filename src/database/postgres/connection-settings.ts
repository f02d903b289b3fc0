import type { ClientConfig } from 'pg';
import { parse, toClientConfig, type ConnectionOptions } from 'pg-connection-string';
import { StoreUnavailableError } from '../../catalogue/store.js';

const SSL_MODES = ['disable', 'prefer', 'require', 'verify-ca', 'verify-full'];
/** Postgres cuts a longer name short. */
const LONGEST_NAME_BYTES = 63;

export interface ConnectionSettings {
  readonly config: ClientConfig;
  readonly schema: string;
  /** True for sslmode=prefer: a server without TLS will do. */
  readonly isTlsOptional: boolean;
}

/** Reads DATABASE_URL. `sslmode` means what it does to psql; `schema`, what it does to Prisma. */
export function connectionSettings(url: string): ConnectionSettings {
  if (!/^postgres(ql)?:\/\//i.test(url)) throw badUrl('must begin with postgresql://');
  // Such a password would be cut in two, and its parts shown as a host and a port.
  if (/^[^/]*\/\/[^/?#]*[/?#].*@/s.test(url)) {
    throw badUrl('must have any / ? # or @ in a password or parameter percent-encoded');
  }
  const query = new URLSearchParams(/\?(.*)/s.exec(url)?.[1]);
  const sslMode = query.get('sslmode');
  if (sslMode !== null && !SSL_MODES.includes(sslMode)) {
    throw badUrl(`has an unknown sslmode; use one of ${SSL_MODES.join(', ')}`);
  }
  if (sslMode === 'verify-ca' && !query.has('sslrootcert')) {
    throw badUrl('needs sslrootcert for sslmode=verify-ca');
  }
  const schema = query.get('schema') ?? 'public';
  if (!/^[^"\p{Cc}]+$/u.test(schema) || Buffer.byteLength(schema) > LONGEST_NAME_BYTES) {
    throw badUrl(`must name a schema of 1 to ${LONGEST_NAME_BYTES} bytes, with no quotation mark`);
  }

  const config = readConfig(url, query);
  // Prisma's way to ask for a verified certificate.
  if (query.get('sslaccept') === 'strict' && typeof config.ssl === 'object') {
    config.ssl.rejectUnauthorized = true;
  }
  return {
    config: { fallback_application_name: 'pitchline', ...config },
    schema,
    isTlsOptional: sslMode === 'prefer',
  };
}

function readConfig(url: string, query: URLSearchParams): ClientConfig {
  try {
    const options: ConnectionOptions = parse(url, { useLibpqCompat: !query.has('uselibpqcompat') });
    return toClientConfig(options);
  } catch (error) {
    const { path } = error as NodeJS.ErrnoException;
    throw badUrl(path ? `names the file ${path}, which cannot be read` : 'is not a valid URL');
  }
}

function badUrl(fault: string): StoreUnavailableError {
  return new StoreUnavailableError(`DATABASE_URL ${fault}.`);
}
