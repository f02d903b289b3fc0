// The built server on a small disk of its own. Mounting one takes Linux and root.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { exportJson } from '../../src/exchange/json/write.js';
import { AT10, T5K6 } from '../support/catalogue.js';
import { killAll, pitchline, serve } from '../support/cli.js';
import { emptyDataDir, removeDataDirs } from '../support/embedded.js';
import { bearer } from '../support/http.js';
import { madeUpCatalogue } from '../support/made-up-catalogue.js';
import { until } from '../support/stores.js';

const MIB = 1024 * 1024;
const TOKEN = 'a-token-for-these-tests';
const IMPORT = `mutation ($text: String) {
  importCatalogue(files: [{ name: "a.json", text: $text }]) { saved }
}`;

const disk = emptyDataDir();
const dataDir = path.join(disk, 'data');
const filler = path.join(disk, 'filler');
const env = { PITCHLINE_DATA_DIR: dataDir, PITCHLINE_ADMIN_TOKEN: TOKEN, PORT: '0' };
const FULL = `The database in ${dataDir} has run out of disk space: its disk is full.`;

const mount = () =>
  spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=40m,nr_inodes=1500', 'tmpfs', disk]).status === 0;
const unmount = () => spawnSync('umount', ['--lazy', disk]);

// Jest runs no hook of a file whose tests are all skipped.
const canMount = mount();
if (canMount) unmount();
else removeDataDirs();

function leaveFree(bytes: number): void {
  const { bavail, bsize } = fs.statfsSync(disk);
  fs.writeFileSync(filler, Buffer.alloc(bavail * bsize - bytes));
}

/** Bytes stay free, so nothing warns Postgres before it fails to create a file. */
function useUpFiles(): void {
  fs.mkdirSync(filler);
  for (let left = fs.statfsSync(disk).ffree; left > 0; left--) {
    fs.writeFileSync(path.join(filler, String(left)), '');
  }
}

const makeRoom = () => fs.rmSync(filler, { recursive: true });

async function start() {
  const server = await serve(env);
  const admin = (query: string, variables?: object) =>
    server.query(query, variables, bearer(TOKEN));
  return {
    ...server,
    import: (belts: number) => admin(IMPORT, { text: exportJson(madeUpCatalogue(belts)) }),
    delete: (code: string) => admin(`mutation { deleteBelt(code: "${code}") { saved } }`),
    beltCount: async () => (await server.query('{ belts { totalCount } }')).data.belts.totalCount,
    health: async () => ((await (await server.get('/healthz')).json()) as any).status,
  };
}

function expectRefusal({ status, errors }) {
  expect([status, errors[0].message]).toEqual([503, `${FULL} Nothing was saved.`]);
}

(canMount ? describe : describe.skip)('on a full disk (skipped without the right to mount)', () => {
  beforeEach(() => expect(mount()).toBe(true));
  afterEach(() => killAll().finally(unmount));
  afterAll(removeDataDirs);

  test('reads go on, writes say why they fail, and with room nothing is lost', async () => {
    const server = await start();
    expect((await server.delete(T5K6)).status).toBe(200);

    // An import that does not fit gives back the room that it took.
    leaveFree(5 * MIB);
    expectRefusal(await server.import(300));
    expect((await server.delete(AT10)).status).toBe(200);
    makeRoom();

    useUpFiles();
    expectRefusal(await server.import(100));
    expect([await server.beltCount(), await server.health()]).toEqual([3, 'degraded']);
    expect(server.output.stdout).toContain(`${FULL} Reads go on from memory.`);
    makeRoom();
    await until(async () => (await server.health()) === 'ok');
    expect((await server.import(10)).status).toBe(200);

    leaveFree(0);
    expectRefusal(await server.delete('GENERATED-00001'));
    expect(await server.beltCount()).toBe(13);
    expect(await server.stop()).toMatchObject({ code: 0, stderr: '' });
    expect(await pitchline(['serve'], env)).toMatchObject({
      code: 1,
      stderr: `pitchline: ${FULL}\n`,
    });

    makeRoom();
    expect(await (await start()).beltCount()).toBe(13);
  }, 240_000);

  test('a first start says so, exits, and leaves no part of a database', async () => {
    leaveFree(2 * MIB);
    expect(await pitchline(['serve'], env)).toMatchObject({
      code: 1,
      stderr: `pitchline: ${FULL}\n`,
    });
    expect(fs.readdirSync(dataDir)).toEqual(['pitchline.lock']);
  });
});
