// The security parameters against a real Postgres.
import fs from 'node:fs';
import path from 'node:path';
import { connectPostgres } from '../../src/database/postgres/connect-postgres.js';
import { sql } from '../support/postgres.js';
import { closeStores, openAt, renameFirstBelt, until } from '../support/stores.js';
import { useCertificates } from './certificates.js';
import { expectRefusal } from './expect-refusal.js';
import { usePostgres } from './use-postgres.js';

const postgres = usePostgres();
const file = useCertificates();
let admin: string;
afterEach(closeStores);

/** Each user stands for one way to log in. */
const RULES = `
  local all all scram-sha-256
  hostssl all holder 127.0.0.1/32 cert
  hostnossl all plain 127.0.0.1/32 scram-sha-256
  host all holder,plain 127.0.0.1/32 reject
  host all trusted 127.0.0.1/32 trust
  host all clear 127.0.0.1/32 password
  host all hashed 127.0.0.1/32 md5
  host all all 127.0.0.1/32 scram-sha-256`;

async function restartWith(settings: string, rules = RULES) {
  fs.writeFileSync(path.join(postgres.dataFolder, 'pg_hba.conf'), rules);
  fs.writeFileSync(path.join(postgres.dataFolder, 'postgresql.auto.conf'), settings);
  await postgres.stop();
  await postgres.start();
}
const WITH_TLS = "ssl = on\nssl_ca_file = 'ca.crt'\n";

beforeAll(async () => {
  admin = await postgres.createDatabase();
  const { uid, gid } = fs.statSync(postgres.dataFolder);
  for (const name of ['server.key', 'server.crt', 'ca.crt']) {
    const copy = path.join(postgres.dataFolder, name);
    fs.writeFileSync(copy, fs.readFileSync(file(name)), { mode: 0o600 });
    fs.chownSync(copy, uid, gid);
  }
  const create = (user: string) => `CREATE USER ${user} PASSWORD 'throwaway-secret';`;
  await sql(admin, ['holder', 'plain', 'trusted', 'clear'].map(create).join(''));
  await sql(admin, `SET password_encryption = md5; ${create('hashed')}`);
});

/** `$name` stands for a file, and `$NAMED` for the host that the certificate names. */
const urlWith = (query: string, base = admin) =>
  `${base}?${query.replace('$NAMED', 'host=belts.test&hostaddr=127.0.0.1').replace(/\$([\w.]+)/g, (_, name) => file(name))}`;

/** As the server sees it. */
async function transportOf(query: string): Promise<string> {
  const database = await connectPostgres(urlWith(query), () => undefined);
  try {
    const rows = await database.prisma.$queryRaw<{ version: string | null }[]>`
      SELECT version FROM pg_stat_ssl WHERE pid = pg_backend_pid()`;
    return rows[0]!.version ?? 'plain';
  } finally {
    await database.close();
  }
}

describe('a server with no TLS', () => {
  test.each(['', 'sslmode=prefer', 'channel_binding=prefer', 'pgbouncer=true&connection_limit=1'])(
    'is used with "%s"',
    async (query) => expect(await transportOf(query)).toBe('plain'),
  );

  test.each([
    'sslmode=require',
    'channel_binding=require',
    'sslaccept=strict',
    'ssl=require',
    'ssl=no-verify',
    'requiressl=1',
    'sslrootcert=system',
  ])('is refused with %s', (query) => expectRefusal(urlWith(query), 'offers no TLS'));

  test('is refused with sslnegotiation=direct', () =>
    expectRefusal(urlWith('sslnegotiation=direct'), 'does not accept sslnegotiation=direct'));
});

describe('a server with TLS', () => {
  beforeAll(() => restartWith(WITH_TLS));

  test.each([
    ['', 'TLSv1.3'],
    ['sslmode=disable', 'plain'],
    ['user=plain', 'plain'],
    ['ssl=no-verify', 'TLSv1.3'],
    ['ssl_max_protocol_version=TLSv1.2', 'TLSv1.2'],
    ['sslmode=require&channel_binding=require', 'TLSv1.3'],
    ['channel_binding=prefer&require_auth=scram-sha-256', 'TLSv1.3'],
    ['user=hashed&require_auth=md5', 'TLSv1.3'],
    ['user=clear&require_auth=!none', 'TLSv1.3'],
    ['user=trusted&require_auth=none', 'TLSv1.3'],
    ['sslmode=verify-ca&sslrootcert=$ca.crt&sslcrl=$none.crl', 'TLSv1.3'],
    ['$NAMED&sslmode=verify-full&sslrootcert=$ca.crt', 'TLSv1.3'],
    ['$NAMED&sslaccept=strict&sslcert=$ca.crt&sslsni=0', 'TLSv1.3'],
    [
      'user=holder&sslmode=require&sslcert=$client.crt&sslkey=$locked.key&sslpassword=secret',
      'TLSv1.3',
    ],
    ['user=holder&sslcert=$ca.crt&sslidentity=$client.p12&sslpassword=secret&$NAMED', 'TLSv1.3'],
  ])('is used with "%s", over %s', async (query, transport) => {
    expect(await transportOf(query)).toBe(transport);
  });

  test('is used over a Unix socket', async () => {
    expect(await transportOf(`host=${postgres.socketFolder}`)).toBe('plain');
  });

  test.each([
    ['sslmode=verify-full&$NAMED', 'not trusted'],
    ['sslrootcert=system&$NAMED', 'not trusted'],
    ['sslmode=verify-full&sslrootcert=$ca.crt', 'not trusted (ERR_TLS_CERT_ALTNAME_INVALID)'],
    ['sslmode=require&sslaccept=strict&sslcert=$ca.crt', 'ERR_TLS_CERT_ALTNAME_INVALID'],
    ['sslmode=require&sslcert=$other.crt', 'not trusted'],
    ['sslmode=prefer&sslrootcert=$other.crt', 'not trusted'],
    ['sslmode=verify-ca&sslrootcert=$ca.crt&sslcrl=$revoked.r0', 'CERT_REVOKED'],
    ['sslmode=verify-ca&sslrootcert=$ca.crt&sslcrldir=$.', 'CERT_REVOKED'],
    ['user=plain&sslmode=require', 'does not admit this user'],
    [
      'user=holder&sslmode=require&sslcert=$client.crt&sslkey=$client.key&sslcertmode=disable',
      'requires a valid client certificate',
    ],
    ['sslmode=require&sslcert=$other.crt&sslkey=$other.key', 'refused the client certificate'],
    ['user=clear&channel_binding=require', '"password", but channel_binding=require'],
    ['user=hashed&channel_binding=require', '"md5", but channel_binding=require'],
    ['user=trusted&channel_binding=require', 'no password, but channel_binding=require'],
    ['user=trusted&require_auth=scram-sha-256', 'no password, which require_auth'],
    ['require_auth=!scram-sha-256', '"scram-sha-256", which require_auth'],
  ])('is refused with %s', (query, words) => expectRefusal(urlWith(query), words));
});

test('the migration, the pool and the listener all obey, also after a restart', async () => {
  await restartWith(WITH_TLS, 'hostssl all all 127.0.0.1/32 scram-sha-256');
  const events: string[] = [];
  const url = urlWith('channel_binding=require');
  const store = await openAt(url, (_level, message) => events.push(message));
  expect(events[0]).toContain('Applied the migration');

  await restartWith(WITH_TLS, 'host all all 127.0.0.1/32 trust');
  await until(() => !store.isConnected);
  await expect(store.write(renameFirstBelt('Lost'))).rejects.toThrow(
    /^Postgres at \S+ asks for no password, but channel_binding=require needs SCRAM-SHA-256-PLUS\. Nothing was saved\.$/,
  );
  const attempts = () => fs.readFileSync(path.join(postgres.dataFolder, '../log'), 'utf8');
  await restartWith(`${WITH_TLS}log_connections = on\n`, 'host all all 127.0.0.1/32 trust');
  await until(() => attempts().split('connection authorized').length > 2);
  expect(store.isConnected).toBe(false);

  await restartWith(WITH_TLS);
  await until(() => store.isConnected);
  expect((await store.write(renameFirstBelt('Saved'))).revision.number).toBe(2);
});
