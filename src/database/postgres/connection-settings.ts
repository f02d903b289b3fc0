import { isIP } from 'node:net';
import type { ClientConfig } from 'pg';
import { parseIntoClientConfig } from 'pg-connection-string';
import { FOR_THE_DRIVER } from './known-parameters.js';
import { loginRules, type LoginRules } from './login.js';
import { badUrl, Parameters, type Environment } from './parameters.js';
import { tlsSettings, type TlsSettings } from './tls-settings.js';

/** Postgres cuts a longer name short. */
const LONGEST_NAME_BYTES = 63;
const CONNECT_PATIENCE_S = 5;

export interface ConnectionSettings {
  /** Says nothing of security, so it is for `guardedClient` alone. */
  readonly config: ClientConfig;
  readonly schema: string;
  /** Where to connect in place of the host, whose name the certificate must still bear. */
  readonly hostAddress: string | undefined;
  readonly tls: TlsSettings | null;
  readonly login: LoginRules;
  readonly connectPatienceMs: number;
  readonly warnings: readonly string[];
}

/** Reads DATABASE_URL and the PG* variables. A demand for security is either met or refused. */
export function connectionSettings(
  url: string,
  env: Environment = process.env,
): ConnectionSettings {
  if (!/^postgres(ql)?:\/\//i.test(url)) throw badUrl('must begin with postgresql://');
  // Such a password would be cut in two, and its parts shown as a host and a port.
  if (/^[^/]*\/\/[^/?#]*[/?#].*@/s.test(url)) {
    throw badUrl('must have any / ? # or @ in a password or parameter percent-encoded');
  }
  const parameters = new Parameters(url, env);
  const config = readConfig(parameters);
  refuseUnsupported(parameters, config);
  return {
    config,
    schema: readSchema(parameters),
    hostAddress: parameters.get('hostaddr'),
    tls: tlsSettings(parameters),
    login: loginRules(parameters),
    connectPatienceMs: readConnectPatience(parameters),
    warnings: parameters.warnings(),
  };
}

function readConfig(parameters: Parameters): ClientConfig {
  const address = readAddress(parameters.address);
  const host = parameters.inUrl('host') ?? (address.host || parameters.get('host'));
  const port = Number(parameters.inUrl('port') ?? address.port ?? parameters.get('port') ?? 5432);
  if (!Number.isInteger(port) || port < 1 || port > 65_535) {
    throw parameters.fault('port', 'must give a port from 1 to 65535');
  }
  const given = FOR_THE_DRIVER.filter((name) => parameters.inUrl(name));
  return {
    fallback_application_name: 'pitchline',
    ...address,
    ...Object.fromEntries(given.map((name) => [name, parameters.inUrl(name)])),
    host: host ?? parameters.get('hostaddr'),
    port,
  };
}

function readAddress(address: string): ClientConfig {
  try {
    return parseIntoClientConfig(address);
  } catch {
    throw badUrl('is not a valid URL');
  }
}

function refuseUnsupported(parameters: Parameters, config: ClientConfig): void {
  const isLocal = config.host?.startsWith('/');
  const hostAddress = parameters.get('hostaddr');
  if (hostAddress && (isLocal || !isIP(hostAddress))) {
    throw parameters.fault('hostaddr', 'must give hostaddr one IP address, and no Unix socket');
  }
  // As in libpq, it means nothing over TCP.
  if (isLocal && parameters.get('requirepeer')) {
    throw parameters.fault('requirepeer', 'sets requirepeer, which Node cannot check');
  }
  if (parameters.get('passfile') && !config.password) {
    throw badUrl('sets passfile, which is not supported: set PGPASSFILE instead');
  }
  if ((parameters.get('dbname') ?? config.database) !== config.database) {
    throw badUrl('must name the database after the host, not in dbname');
  }
}

function readSchema({ query }: Parameters): string {
  const schema = query.get('schema') ?? 'public';
  if (!/^[^"\p{Cc}]+$/u.test(schema) || Buffer.byteLength(schema) > LONGEST_NAME_BYTES) {
    throw badUrl(`must name a schema of 1 to ${LONGEST_NAME_BYTES} bytes, with no quotation mark`);
  }
  return schema;
}

function readConnectPatience(parameters: Parameters): number {
  const seconds = Number(parameters.get('connect_timeout') ?? CONNECT_PATIENCE_S);
  if (Number.isNaN(seconds)) {
    throw parameters.fault('connect_timeout', 'must give connect_timeout in seconds');
  }
  return seconds > 0 ? seconds * 1000 : Infinity;
}
