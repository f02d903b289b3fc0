import { readdirSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { answered, link, usePages } from './pages.js';

const { open } = usePages();
const EXAMPLE_COUNT = readdirSync('schema/examples').length;

const editorText = (page: Page, part: string): Promise<string> =>
  page
    .locator(`${part} .CodeMirror`)
    .first()
    .evaluate((element: any) => element.CodeMirror.getValue());

async function run(page: Page) {
  await page.locator('.graphiql-query-editor .CodeMirror').waitFor();
  await page.getByRole('button', { name: /^Execute query/ }).click();
  await page.locator('.result-window').getByText('"data"').waitFor();
  return JSON.parse(await editorText(page, '.result-window'));
}

test('opens with every example, and runs the first', async () => {
  const page = await open('/graphql');
  const { data } = await run(page);
  expect(data.rankBelts.candidates[0].rating).toMatchObject({
    belt: { code: 'ALPHA-LV-AT10-HF' },
    variant: 'LINEAR',
    widthMm: 16,
    pulleyTeeth: 19,
  });
  expect(await page.getByRole('tab').count()).toBe(EXAMPLE_COUNT);
});

test('shows the documentation and its dialogs within the policy', async () => {
  const page = await open('/graphql');
  await page.getByLabel('Show Documentation Explorer').click();
  await page.locator('.graphiql-doc-explorer').getByText('RankBeltsInput').waitFor();
  await page.getByLabel('Open settings dialog').click();
  expect(await page.getByRole('dialog').innerText()).toContain('Theme');
});

test('opens a linked query for a returning visitor, once, and keeps their tabs', async () => {
  const page = await open('/graphql');
  await run(page);
  const search = new URLSearchParams({
    query: 'query One($code: String!) { belt(code: $code) { minPulleyTeeth } }',
    variables: '{"code": "ALPHA-LV-T10K13-ST"}',
  });
  for (let visit = 0; visit < 2; visit++) {
    await page.goto(new URL(`?${search}`, page.url()).href);
    expect(await run(page)).toEqual({ data: { belt: { minPulleyTeeth: 25 } } });
    expect(await page.getByRole('tab').count()).toBe(EXAMPLE_COUNT + 1);
  }
});

test.each(['select', 'drive', 'axis', 'conveyor'])(
  'takes over the query of the %s tab',
  async (tab) => {
    const page = await answered(await open(`/?tab=${tab}`));
    const [playground] = await Promise.all([
      page.context().waitForEvent('page'),
      link(page, 'Open in playground').click(),
    ]);
    const { data } = await run(playground);
    expect(data.selection.proposals.map(({ rating }) => rating.belt.code)).toEqual(
      await page.locator('a.belt b').allInnerTexts(),
    );
  },
);
