// PDFs, limits, and the way from a sheet into a catalogue. The sheets are read in a job.
import { combine } from '../../../src/exchange/sheets/combine.js';
import { SHEET_LIMITS } from '../../../src/exchange/sheets/limits.js';
import { readSheets } from '../../../src/exchange/sheets/read-sheets.js';
import { sheetsWorkbook } from '../../../src/exchange/sheets/workbook.js';
import { readDataSheets } from '../../../src/index.js';
import { bearer } from '../../support/http.js';
import { startTestServer } from '../../support/server.js';
import { EMPTY, file, imported, refusal } from '../support.js';
import { ENDLESS, fileOf, GUIDED, type MadeUp } from './made-up.js';
import { content, pdf, typeset } from './pdf.js';
import { sheetOf, TEXTS, type Block } from './sheet.js';

const textOf = (made: MadeUp) => TEXTS.tabs(sheetOf(made));
const named = (...all: Uint8Array[]) =>
  all.map((bytes, index) => ({ name: `${index}.pdf`, bytes }));
const messages = ({ problems }) =>
  problems.filter(({ severity }) => severity !== 'NOTE').map(({ message }) => message);

const LAYOUTS: Record<string, (blocks: Block[]) => string[]> = {
  'one column': (blocks) => [content(typeset(blocks))],
  'two columns': (blocks) => [
    content([...typeset(blocks.slice(4), 400), ...typeset(blocks.slice(0, 4))]),
  ],
  'two pages': (blocks) =>
    [blocks.slice(0, 3), blocks.slice(3)].map((part) => content(typeset(part))),
  'written from left to right': (blocks) => [content(typeset(blocks).sort((a, b) => a.x - b.x))],
  'turned on its side': (blocks) => [`0 1 -1 0 900 0 cm ${content(typeset(blocks))}`],
};

test.each([GUIDED, ENDLESS])('$belt.code is read from PDFs of every layout', async (made) => {
  const layouts = Object.values(LAYOUTS);
  const files = layouts.map((layout, index) =>
    pdf(layout(sheetOf(made, { german: index % 2 === 1, pairs: 1 + (index % 3) }))),
  );
  const sheets = await readSheets(named(...files));
  const again = `The belt ${made.belt.code} is also in 0.pdf. Give one sheet for each belt.`;
  expect(sheets.map(messages)).toEqual(layouts.map((_, index) => (index ? [again] : [])));
  const { formatVersion, ...records } = fileOf(made);
  for (const sheet of sheets) expect(sheet.records).toEqual(records);
});

test('each file that is no sheet is refused with its cause, and the others are read', async () => {
  const page = content(typeset(sheetOf(GUIDED)));
  const key = `<${'ab'.repeat(32)}>`;
  const { sheets, file: json } = await readDataSheets(
    named(
      pdf(['q 500 0 0 700 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q']),
      pdf([page], `/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O${key}/U${key}>>`),
      pdf(Array(5).fill(page)),
      pdf([page]).subarray(0, 900),
      Buffer.alloc(SHEET_LIMITS.bytes + 1),
      Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]),
      pdf([page]),
    ),
  );
  const causes = [
    'a scan',
    'locked with a password',
    'more than 4 pages',
    'damaged',
    'larger than 10 MiB',
    'neither a PDF nor text',
  ];
  expect(sheets.map(messages)).toEqual([
    ...causes.map((cause) => [expect.stringMatching(`${cause}.*spreadsheet`)]),
    [],
  ]);
  expect(JSON.parse(json!)).toEqual(fileOf(GUIDED));
});

test('a PDF that unpacks to too much is stopped, and the next file is read', async () => {
  const files = [...named(pdf([Buffer.alloc(200 * 2 ** 20, ' ')])), file('b.txt', textOf(GUIDED))];
  const sheets = await readSheets(files, { ...SHEET_LIMITS, seconds: 100, memoryMib: 200 });
  expect(sheets.map(messages)).toEqual([[expect.stringContaining('MiB of memory')], []]);
});

test('a sheet that takes too long is stopped, and none is begun after the time for all', async () => {
  const files = named(pdf(['']), pdf(['']));
  const sheets = await readSheets(files, { ...SHEET_LIMITS, seconds: 0.01, totalSeconds: 0.001 });
  expect(sheets.map(messages)).toEqual([
    [expect.stringMatching(/not be read within \d+ s/)],
    [expect.stringContaining('Give fewer')],
  ]);
});

test('sheets share a profile only where they agree on it', async () => {
  const other = (letters: string, cord: string) =>
    textOf(GUIDED).replace('- AR', `- ${letters}`).replace('aramid', cord);
  const { sheets, file: json } = await readDataSheets([
    file('a', textOf(GUIDED)),
    file('b', other('RF', 'stainless steel')),
    file('c', other('HF', 'highly flexible steel').replace('4.9 mm', '4.8 mm')),
  ]);
  expect(sheets.map(messages)).toEqual([
    [],
    [],
    ['The profile AT20K8 has toothHeightMm 4.8 here, but 4.9 in a.'],
  ]);
  const { data } = await imported([file('all.json', json!)], { into: EMPTY });
  expect(data.belts.map(({ cord }) => cord)).toEqual(['ARAMID', 'STAINLESS_STEEL']);
});

test('an import of what was read corrects what the sheets print, and keeps all else', async () => {
  const [guided, endless] = [structuredClone(GUIDED), structuredClone(ENDLESS)];
  const sold = {
    listedLengthsMm: [2540, 5080],
    maxLengthMm: 9000,
    orderCodeFormat: '{width} {profile}/{length}',
  };
  Object.assign(endless.belt, {
    edition: 'ours',
    maxBeltSpeedMPerS: 20,
    minPulleyTeethReverseBending: 22,
  });
  Object.assign(endless.belt.variants[0], sold);
  Object.assign(endless.belt.widths[1], { specificStiffnessN: 300_000 });
  Object.assign(endless.profile, {
    stockPulleys: [{ teeth: 20 }],
    pulleyArticles: [{ supplier: 'Us', designation: '20 H', teeth: 20, beltWidthMm: 25.4 }],
  });
  guided.belt.variants[1].allowableStrainPercent = 0.4;
  guided.belt.widths[0].limits[0].minLengthMm = 300;
  guided.belt.fabrics[0].orderCode = 'NT';
  const stored = async () => {
    const all = {
      formatVersion: 2,
      families: [guided.family, endless.family],
      profiles: [guided.profile, endless.profile],
      belts: [guided.belt, endless.belt],
    };
    return (await imported([file('stored.json', JSON.stringify(all))], { into: EMPTY })).data;
  };
  const right = await stored();
  guided.belt.minInsideIdlerDiameterMm = 90;
  endless.belt.widths[0].limits[0].allowableCordForceN = 900;
  const into = await stored();

  const files = [file('a', textOf(GUIDED).replace(/^Fabric.*/m, '')), file('b', textOf(ENDLESS))];
  const json = file('read.json', (await readDataSheets(files)).file!);
  const workbook = {
    name: 'read.xlsx',
    bytes: await sheetsWorkbook(combine(await readSheets(files))),
  };
  for (const read of [json, workbook])
    expect((await imported([read], { into })).data).toEqual(right);
  const [fromJson, fromWorkbook] = await Promise.all(
    [json, workbook].map((read) => imported([read], { into: EMPTY })),
  );
  expect(fromWorkbook!.data).toEqual(fromJson!.data);
});

test('an import points a PDF to the reader', async () => {
  expect(await refusal(named(pdf([''])))).toEqual([expect.stringContaining('"pitchline read"')]);
});

test('the API reads sheets for the admin alone, once in a request, and saves nothing', async () => {
  const server = await startTestServer({ settings: { adminToken: 'secret' } });
  const field = `readDataSheets(files: $files) {
    file
    sheets { name code file lines problems { severity row } figures { path row field value unit line } }
  }`;
  const ask = (files: object[], headers = bearer('secret'), fields = field) =>
    server.query(
      `query ($files: [ImportFileInput!]!) { ${fields} revision { number } }`,
      { files },
      headers,
    );
  const files = [
    { name: 'a.pdf', base64: pdf([content(typeset(sheetOf(GUIDED)))]).toString('base64') },
    { name: 'b.txt', text: 'Dear all' },
  ];
  try {
    const { readDataSheets: reading, revision } = (await ask(files)).data;
    const [sheet, letter] = reading.sheets;
    expect(revision.number).toBe(1);
    expect([reading.file, sheet.file].map((json) => JSON.parse(json))).toEqual([
      fileOf(GUIDED),
      fileOf(GUIDED),
    ]);
    const { line, ...figure } = sheet.figures.find(({ value }) => value === '2450');
    expect(figure).toEqual({
      path: 'belts[0].widths[1].limits[1].allowableCordForceN',
      row: '40 mm, V',
      field: 'allowableCordForceN',
      value: '2450',
      unit: 'N',
    });
    expect(sheet.lines[line - 1]).toBe('Fzul V [N]\t1800\t2450\t3750\t5700\t7650');
    expect(letter).toMatchObject({
      code: null,
      file: null,
      lines: ['Dear all'],
      problems: [{ severity: 'ERROR' }],
    });

    const refused = await Promise.all([
      ask(files, bearer('wrong')),
      ask([]),
      ask(files, undefined, `a: ${field} b: ${field}`),
    ]);
    expect(refused.map(({ errors }) => errors[0].extensions.code)).toEqual([
      'UNAUTHENTICATED',
      'BAD_USER_INPUT',
      'LIMIT_EXCEEDED',
    ]);
  } finally {
    await server.close();
  }
});
