import { connectTo } from '../../src/cli/server-connection.js';

test.each([
  ['http://127.0.0.1:4000', 'http://127.0.0.1:4000/graphql'],
  ['http://127.0.0.1:4000/', 'http://127.0.0.1:4000/graphql'],
  ['http://127.0.0.1:4000/graphqlx', 'http://127.0.0.1:4000/graphqlx'],
  ['http://127.0.0.1:4000/belts/api', 'http://127.0.0.1:4000/belts/api'],
])('--url %s means %s', (typed, address) => {
  expect(connectTo(typed, { PITCHLINE_ADMIN_TOKEN: 'secret' }).address).toBe(address);
});
