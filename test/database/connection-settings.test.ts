import { connectionSettings } from '../../src/database/postgres/connection-settings.js';

const URL = 'postgresql://ann:s3cret@127.0.0.1:5433/belts';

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

test.each([
  ['sslmode=disable', false],
  ['sslmode=require', { rejectUnauthorized: false }],
  ['sslmode=require&uselibpqcompat=true', { rejectUnauthorized: false }],
  ['sslmode=require&sslaccept=strict', { rejectUnauthorized: true }],
  ['sslmode=verify-full', {}],
])('reads %s', (query, ssl) => {
  expect(connectionSettings(`${URL}?${query}`).config.ssl).toEqual(ssl);
});

test.each([
  ['mysql://ann:s3cret@127.0.0.1/belts', 'must begin with postgresql://'],
  ['postgresql://ann:12/s3cret@127.0.0.1/belts', 'percent-encoded'],
  ['postgresql://ann:s3cret@127.0.0.1:port/belts', 'is not a valid URL'],
  [`${URL}?sslmode=yes`, 'unknown sslmode'],
  [`${URL}?sslmode=verify-ca`, 'needs sslrootcert'],
  [`${URL}?sslrootcert=missing.pem`, 'names the file missing.pem'],
  [`${URL}?schema=`, 'must name a schema'],
  [`${URL}?schema=a"b`, 'must name a schema'],
])('refuses %s', (url, words) => {
  expect(() => connectionSettings(url)).toThrow(words);
  expect(() => connectionSettings(url)).not.toThrow('s3cret');
});
