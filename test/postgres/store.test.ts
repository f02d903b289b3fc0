import { connectPostgres } from '../../src/database/postgres/connect-postgres.js';
import { describeLifecycle } from '../database/lifecycle-suite.js';
import { describeStore } from '../database/store-suite.js';
import { describeUpgrade } from '../database/upgrade-suite.js';
import { sql } from '../support/postgres.js';
import { usePostgres } from './use-postgres.js';

const postgres = usePostgres();

describeStore(async () => connectPostgres(await postgres.createDatabase()));
describeLifecycle(() => postgres.createDatabase());
describeUpgrade(async (dump) => {
  const url = await postgres.createDatabase();
  await sql(url, dump);
  return url;
});

describe('in a schema of its own, on a server with unusual settings', () => {
  describeStore(async () => {
    const url = await postgres.createDatabase();
    for (const setting of [
      'extra_float_digits = 0',
      "TimeZone = 'Asia/Kolkata'",
      "DateStyle = 'German'",
      "default_transaction_isolation = 'serializable'",
    ]) {
      await sql(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET ${setting}`);
    }
    await sql(url, 'CREATE TABLE belt (unrelated int)');
    return connectPostgres(`${url}?schema=Our%20belts`);
  });
});
