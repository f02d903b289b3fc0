import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { rootCertificates } from 'node:tls';
import fc from 'fast-check';
import { connectionSettings } from '../../src/database/postgres/connection-settings.js';

const URL = 'postgresql://ann:s3cret@127.0.0.1:5433/belts';
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pitchline-settings-'));
const [CA, EMPTY] = [path.join(folder, 'ca.pem'), path.join(folder, 'empty.pem')];
fs.writeFileSync(CA, rootCertificates[0]!);
fs.writeFileSync(EMPTY, '');
afterAll(() => fs.rmSync(folder, { recursive: true }));

/** Takes parameters and variables in one text, as in `PGSSLMODE=require&schema=belts`. */
function read(text: string) {
  const pairs = text.replaceAll('$CA', CA).replaceAll('$EMPTY', EMPTY).split('&');
  const variables = pairs.filter((pair) => pair.startsWith('PG'));
  const query = pairs.filter((pair) => !variables.includes(pair)).join('&');
  const env = Object.fromEntries(variables.map((pair) => pair.split('=')));
  return connectionSettings(`${URL}?${query}`, env);
}

function securityOf(text: string): string {
  const { tls } = read(text);
  if (!tls) return 'plain';
  return `${tls.plainText === 'never' ? 'TLS' : 'TLS if offered'}, checks ${tls.checks}`;
}

test('reads a URL', () => {
  expect(
    connectionSettings('postgres://ann:p%40ss%2F@127.0.0.1:5433/belts?schema=My%20belts'),
  ).toMatchObject({
    config: { user: 'ann', password: 'p@ss/', host: '127.0.0.1', port: 5433, database: 'belts' },
    schema: 'My belts',
  });
  expect(connectionSettings(URL).schema).toBe('public');
  expect(connectionSettings('postgresql://ann@/belts?host=/some/folder').config.host).toBe(
    '/some/folder',
  );
});

test.each(
  Object.entries({
    plain: [
      'sslmode=disable',
      'ssl=0',
      'ssl=false',
      'PGSSLMODE=disable',
      'sslmode=disable&PGSSLMODE=require',
      'sslmode=disable&sslrootcert=missing.pem',
    ],
    'TLS if offered, checks nothing': [
      '',
      'sslmode=prefer',
      'sslmode=allow',
      'requiressl=0',
      'gssencmode=prefer',
      'sslmode=prefer&PGREQUIRESSL=1',
      'sslaccept=accept_invalid_certs',
    ],
    'TLS if offered, checks authority': ['PGSSLROOTCERT=$CA', 'sslmode=prefer&sslrootcert=$CA'],
    'TLS, checks nothing': [
      'sslmode=require',
      'sslmode=require&uselibpqcompat=true',
      'sslmode=no-verify',
      'ssl=require',
      'ssl=no-verify',
      'requiressl=1',
      'requiressl=1&PGSSLMODE=disable',
      'channel_binding=require',
      'ssl=true&sslmode=prefer',
      'ssl=true&sslmode=require',
      'ssl=0&sslmode=require',
      'sslmode=prefer&sslnegotiation=direct',
      'sslcert=$CA&sslaccept=accept_invalid_certs',
      'PGSSLMODE=require&uselibpqcompat=true',
      'PGREQUIRESSL=1',
      'PGCHANNELBINDING=require',
      'PGSSLNEGOTIATION=direct',
    ],
    'TLS, checks authority': [
      'sslmode=require&sslrootcert=$CA',
      'sslmode=require&sslcert=$CA',
      'sslmode=require&PGSSLROOTCERT=$CA',
      'sslmode=verify-ca&PGSSLROOTCERT=$CA',
      'sslmode=require&sslrootcert=$CA&sslaccept=accept_invalid_certs',
    ],
    'TLS, checks name': [
      'sslmode=verify-full',
      'ssl=true',
      'ssl=1',
      'sslaccept=strict',
      'sslmode=require&sslaccept=strict',
      'sslmode=require&uselibpqcompat=false',
      'sslrootcert=$CA',
      'sslrootcert=$CA&sslaccept=accept_invalid_certs',
      'sslcert=$CA',
      'sslrootcert=system',
      'sslmode=require&sslrootcert=system',
      'sslnegotiation=direct',
      'PGSSLROOTCERT=system',
      'PGSSLMODE=prefer',
      'PGSSLMODE=require',
      'PGSSLMODE=verify-ca',
      'PGSSLMODE=verify-full',
      'ssl=require&PGSSLMODE=verify-full',
    ],
  }).flatMap(([security, texts]) => texts.map((text) => [text, security])),
)('reads "%s" as %s', (text, security) => {
  expect(securityOf(text)).toBe(security);
});

test('a demand for TLS is met or refused, whatever stands beside it', () => {
  const demands = [
    'sslmode=require',
    'ssl=true',
    'ssl=require',
    'ssl=no-verify',
    'requiressl=1',
    'sslaccept=strict',
    'sslrootcert=system',
    'channel_binding=require',
    'PGCHANNELBINDING=require',
  ];
  const others = [
    ...demands,
    'sslmode=disable',
    'sslmode=prefer',
    'sslmode=allow',
    'ssl=0',
    'ssl=prefer',
    'requiressl=0',
    'channel_binding=disable',
    'sslaccept=accept_invalid_certs',
    'uselibpqcompat=false',
    'sslcert=$CA',
    'PGSSLMODE=disable',
  ];
  const texts = fc.tuple(
    fc.constantFrom(...demands),
    fc.shuffledSubarray(others, { maxLength: 3 }),
  );
  const outcomeOf = (text: string) => {
    try {
      return securityOf(text);
    } catch (error) {
      return (error as Error).message;
    }
  };
  fc.assert(
    fc.property(texts, ([demand, rest]) => {
      // The URL overrides a variable.
      fc.pre(!demand.startsWith('PG') || !rest.includes('channel_binding=disable'));
      expect(outcomeOf([demand, ...rest].join('&'))).toMatch(/^TLS,|twice|needs TLS/);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['require_auth=md5,scram-sha-256', ['md5', 'scram-sha-256']],
  ['require_auth=!password,!none', ['md5', 'scram-sha-256']],
  ['PGREQUIREAUTH=gss,none', ['none']],
])('reads %s', (text, methods) => {
  expect(read(text).login.methods).toEqual(methods);
});

test.each([
  ['', 5000],
  ['connect_timeout=30&PGCONNECT_TIMEOUT=2', 30_000],
  ['PGCONNECT_TIMEOUT=2', 2000],
  ['connect_timeout=0', Infinity],
])('with "%s" waits %d ms to connect', (text, ms) => {
  expect(read(text).connectPatienceMs).toBe(ms);
});

test("takes other clients' harmless parameters, and warns of unknown ones", () => {
  const { config, warnings } = read(
    'connection_limit=1&pgbouncer=true&pool_timeout=9&application_name=shop&options=-c%20jit%3Doff&PGDATA=x',
  );
  expect(config).toMatchObject({ application_name: 'shop', options: '-c jit=off' });
  expect(warnings).toEqual([]);
  expect(read('supa=base-pooler.x&password=s3&cret&PGSSL_MODE=require').warnings).toEqual([
    'DATABASE_URL has the unknown parameter "supa", which is ignored.',
    'DATABASE_URL has the unknown parameter after password, which is ignored.',
    'PGSSL_MODE is ignored. Did you mean PGSSLMODE?',
  ]);
  expect(
    read('connectionString=postgresql://127.0.0.1/other').config.connectionString,
  ).toBeUndefined();
});

test.each([
  ['sslmode=yes', 'DATABASE_URL has an unknown or unsupported sslmode'],
  ['sslmode=', 'unsupported sslmode'],
  ['PGSSLMODE=required', 'PGSSLMODE has an unknown or unsupported sslmode'],
  ['sslmode=require&sslmode=disable', 'gives sslmode twice'],
  ['sslmode=disable&channel_binding=require', 'sets channel_binding, which needs TLS'],
  ['sslmode=disable&sslnegotiation=direct', 'sets sslnegotiation, which needs TLS'],
  ['sslmode=verify-ca', 'needs sslrootcert'],
  ['sslrootcert=missing.pem', 'names the file missing.pem'],
  ['PGSSLROOTCERT=missing.pem', 'PGSSLROOTCERT names the file missing.pem'],
  ['sslmode=verify-ca&sslrootcert=$EMPTY', 'holds no PEM certificate'],
  ['sslrootcert=$CA&sslcrl=$EMPTY', 'no PEM revocation list'],
  ['sslkey=$CA', 'sslcert is missing'],
  ['PGSSLCERT=$CA', 'sslkey is missing'],
  ['sslidentity=$CA&sslpassword=s3cret', 'check sslidentity and sslpassword'],
  ['ssl_min_protocol_version=TLSv1.3&ssl_max_protocol_version=TLSv1.2', 'below the least'],
  ['sslMode=require', 'correct it to sslmode'],
  ['ssl-mode=require', 'correct it to sslmode'],
  ['slmode=require', 'correct it to sslmode'],
  ['chanel_bindng=require', 'correct it to channel_binding'],
  ['amp;sslmode=require', 'unknown security parameter'],
  ['tls=true', 'unknown security parameter "tls"'],
  ['rejectUnauthorized=true', 'unknown security parameter'],
  ['schema=belts?sslmode=require', 'hides sslmode'],
  ['require_auth=scram', 'unsupported require_auth'],
  ['require_auth=gss', 'unsupported require_auth'],
  ['require_auth=md5,!password', 'unsupported require_auth'],
  ['require_auth=md5&channel_binding=require', 'rules out scram-sha-256'],
  ['gssencmode=require', 'unsupported gssencmode'],
  ['PGSSLCERTMODE=require', 'unsupported sslcertmode'],
  ['min_protocol_version=3.2', 'unsupported min_protocol_version'],
  ['host=/some/folder&requirepeer=postgres', 'sets requirepeer'],
  ['PGSERVICE=belts', 'PGSERVICE sets service'],
  ['oauth_client_secret=s3cret', 'OAuth'],
  ['scram_client_key=s3cret', 'give the password'],
  ['sslkeylogfile=keys', 'never writes its TLS keys'],
  ['hostaddr=db.example', 'one IP address'],
  ['dbname=other', 'not in dbname'],
  ['port=70000', 'a port from 1 to 65535'],
  ['connect_timeout=soon', 'connect_timeout in seconds'],
])('refuses %s', (text, words) => {
  expect(() => read(text)).toThrow(words);
  expect(() => read(text)).not.toThrow('s3cret');
});

test.each([
  ['mysql://ann:s3cret@127.0.0.1/belts', 'must begin with postgresql://'],
  ['postgresql://ann:12/s3cret@127.0.0.1/belts', 'percent-encoded'],
  ['postgresql://ann:s3cret@127.0.0.1:port/belts', 'is not a valid URL'],
  [`${URL}&sslmode=require`, 'hides sslmode'],
  [`${URL}?schema=`, 'must name a schema'],
  [`${URL}?schema=a"b`, 'must name a schema'],
])('refuses %s', (url, words) => {
  expect(() => connectionSettings(url)).toThrow(words);
  expect(() => connectionSettings(url)).not.toThrow('s3cret');
});
