import fs from 'node:fs';
import { parse } from 'yaml';
import { describeDatabase, readSettings } from '../../src/server/settings.js';

test('with nothing set, or set empty, the server is local, embedded and read-only', () => {
  expect(readSettings({ PORT: '', DATABASE_URL: '', PITCHLINE_ADMIN_TOKEN: ' ' })).toEqual({
    port: 4000,
    host: '127.0.0.1',
    databaseUrl: null,
    dataDir: expect.stringContaining('pitchline'),
    adminToken: null,
    salesToken: null,
    prices: 'private',
    rateLimit: 1200,
    trustedProxies: 0,
    corsOrigins: '*',
    cacheSeconds: 10,
    metrics: 'public',
    logLevel: 'info',
  });
});

test('lists are read as people write them', () => {
  const env = {
    PITCHLINE_TRUST_PROXY: 'loopback, 10.0.0.0/8,::1',
    PITCHLINE_CORS_ORIGINS: 'https://Shop.example/, http://localhost:5173',
  };
  expect(readSettings(env)).toMatchObject({
    trustedProxies: ['loopback', '10.0.0.0/8', '::1'],
    corsOrigins: ['https://shop.example', 'http://localhost:5173'],
  });
});

test.each([
  ['PORT', 'abc'],
  ['PORT', '65536'],
  ['PITCHLINE_RATE_LIMIT', '-1'],
  ['PITCHLINE_TRUST_PROXY', 'true'],
  ['PITCHLINE_TRUST_PROXY', '10.0.0.0/33'],
  ['PITCHLINE_CORS_ORIGINS', 'shop.example'],
  ['PITCHLINE_LOG_LEVEL', 'loud'],
])('%s=%s is refused by name', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(
    new RegExp(`^${name} must be .*"${value}"`),
  );
});

test.each(['DATABASE_URL', 'PITCHLINE_ADMIN_TOKEN'])('a bad %s is not repeated', (name) => {
  expect(() => readSettings({ [name]: 'mysql://me:geheimä@host' })).toThrow(
    new RegExp(`^${name} (?!.*geheim)`),
  );
});

test.each([
  [null, 'embedded, in /data'],
  ['postgresql://me:geheim@db.example:5433/belts', 'Postgres at db.example:5433/belts'],
  ['postgres://me:ge@heim@db/belts?password=geheim&schema=a', 'Postgres at db/belts, schema a'],
  ['postgres://me@/belts?host=/run/pg&sslpassword=ge@heim', 'Postgres at /belts, host /run/pg'],
])('the log names %s without its secrets', (databaseUrl, words) => {
  expect(describeDatabase({ databaseUrl, dataDir: '/data' })).toBe(words);
});

test('Compose passes on every setting that the server reads', () => {
  const read = new Set<string>();
  readSettings(new Proxy({}, { get: (_env, name: string) => void read.add(name) }));
  const folder = 'src/database/postgres';
  for (const file of fs.readdirSync(folder)) {
    const source = fs.readFileSync(`${folder}/${file}`, 'utf8');
    for (const [name] of source.matchAll(/(?<=')PG[A-Z_]+(?=' *[,}])/g)) read.add(name);
  }
  expect([...read]).toEqual(expect.arrayContaining(['PORT', 'PITCHLINE_METRICS']));

  const { environment, ports } = parse(fs.readFileSync('docker-compose.yml', 'utf8')).services.api;
  const isPassed = (name: string) =>
    environment[name] === null || `${environment[name]} ${ports}`.includes(`\${${name}:-`);
  // Compose always sets DATABASE_URL, so no data folder is used.
  expect([...read].filter((name) => !isPassed(name))).toEqual(['PITCHLINE_DATA_DIR']);
});
