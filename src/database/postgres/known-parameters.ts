/** What libpq (up to Postgres 18), pg and Prisma accept in a connection string. */

export interface Known {
  /** The environment variable that stands in where the URL is silent. */
  readonly variable?: string;
  readonly values?: readonly string[];
  /** Why it is refused whatever its value. */
  readonly refusal?: string;
}

const TLS_VERSIONS = ['TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3'];
const SSL_MODES = 'disable allow prefer require no-verify verify-ca verify-full'.split(' ');
const NO_OAUTH = { refusal: 'Pitchline cannot log in with OAuth' };
const NO_SCRAM_KEYS = { refusal: 'give the password instead' };

/** Those that bear on whom we talk to, and on who can listen. */
export const SECURITY = {
  sslmode: { variable: 'PGSSLMODE', values: SSL_MODES },
  ssl: { values: ['true', '1', 'false', '0', ...SSL_MODES] },
  requiressl: { variable: 'PGREQUIRESSL', values: ['0', '1'] },
  uselibpqcompat: { values: ['true', 'false'] },
  sslaccept: { values: ['strict', 'accept_invalid_certs'] },
  sslnegotiation: { variable: 'PGSSLNEGOTIATION', values: ['postgres', 'direct'] },
  sslrootcert: { variable: 'PGSSLROOTCERT' },
  sslcrl: { variable: 'PGSSLCRL' },
  sslcrldir: { variable: 'PGSSLCRLDIR' },
  sslcert: { variable: 'PGSSLCERT' },
  sslkey: { variable: 'PGSSLKEY' },
  sslidentity: {},
  sslpassword: {},
  // Node does not tell whether the server asked for a certificate, which `require` depends on.
  sslcertmode: { variable: 'PGSSLCERTMODE', values: ['disable', 'allow'] },
  sslsni: { variable: 'PGSSLSNI', values: ['0', '1'] },
  // Only a permission: Node never compresses.
  sslcompression: { variable: 'PGSSLCOMPRESSION', values: ['0', '1'] },
  ssl_min_protocol_version: { variable: 'PGSSLMINPROTOCOLVERSION', values: TLS_VERSIONS },
  ssl_max_protocol_version: { variable: 'PGSSLMAXPROTOCOLVERSION', values: TLS_VERSIONS },
  sslkeylogfile: { refusal: 'Pitchline never writes its TLS keys to a file' },
  channel_binding: { variable: 'PGCHANNELBINDING', values: ['disable', 'prefer', 'require'] },
  enableChannelBinding: { values: ['true', 'false'] },
  require_auth: { variable: 'PGREQUIREAUTH' },
  requirepeer: { variable: 'PGREQUIREPEER' },
  gssencmode: { variable: 'PGGSSENCMODE', values: ['disable', 'prefer'] },
  min_protocol_version: { variable: 'PGMINPROTOCOLVERSION', values: ['3.0'] },
  hostaddr: { variable: 'PGHOSTADDR' },
  passfile: {},
  service: { variable: 'PGSERVICE', refusal: "put the service's settings into the URL" },
  oauth_issuer: NO_OAUTH,
  oauth_client_id: NO_OAUTH,
  oauth_client_secret: NO_OAUTH,
  oauth_scope: NO_OAUTH,
  scram_client_key: NO_SCRAM_KEYS,
  scram_server_key: NO_SCRAM_KEYS,
} satisfies Record<string, Known>;

/** Handed to pg as they stand. */
export const FOR_THE_DRIVER = [
  'user',
  'password',
  'options',
  'application_name',
  'fallback_application_name',
  'statement_timeout',
  'lock_timeout',
  'query_timeout',
  'idle_in_transaction_session_timeout',
  'connectionTimeoutMillis',
  'idleTimeoutMillis',
  'maxLifetimeSeconds',
  'maxUses',
  'max',
  'min',
  'scramMaxIterations',
];

export const GENERAL = {
  host: { variable: 'PGHOST' },
  port: { variable: 'PGPORT' },
  dbname: {},
  schema: {},
  connect_timeout: { variable: 'PGCONNECT_TIMEOUT' },
} satisfies Record<string, Known>;

/** They tune another client's pool or sockets, choose among several hosts, or serve Kerberos. */
export const WITHOUT_EFFECT = [
  'connection_limit',
  'pool_timeout',
  'socket_timeout',
  'pgbouncer',
  'statement_cache_size',
  'max_connection_lifetime',
  'max_idle_connection_lifetime',
  'client_encoding',
  'keepAlive',
  'keepalives',
  'keepalives_idle',
  'keepalives_interval',
  'keepalives_count',
  'tcp_user_timeout',
  'max_protocol_version',
  'target_session_attrs',
  'load_balance_hosts',
  'krbsrvname',
  'gsslib',
  'gssdelegation',
];
