import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { builtInData } from '../../src/built-in.js';
import { answered, link, PHONE, text, usePages } from './pages.js';

const MARKUP = '<img src=x onerror=alert(1)></text><script>alert(2)</script>';

function catalogueWithMarkup() {
  const { families, profiles, belts, ...rest } = builtInData();
  return {
    ...rest,
    families: families.map((family) => ({ ...family, name: MARKUP, manufacturer: MARKUP })),
    profiles: profiles.map((profile) => ({ ...profile, stockPulleySource: MARKUP })),
    belts: belts.map((belt, index) => ({
      ...belt,
      code: `${MARKUP}${index}`,
      name: MARKUP,
      source: MARKUP,
      edition: MARKUP,
      material: `${MARKUP} ${'w'.repeat(120)}`,
      variants: belt.variants.map((variant) => ({ ...variant, orderName: MARKUP })),
    })),
  };
}

const { open, faults, server } = usePages({ data: catalogueWithMarkup() });

test.each([
  '/',
  '/?tab=drive',
  '/?tab=axis&sheet=true',
  '/?tab=catalogue',
  `/?${new URLSearchParams({ designation: `25 T10/1250 ${MARKUP}` })}`,
  `/?${new URLSearchParams({ [MARKUP]: MARKUP, pick: MARKUP })}`,
])('%s shows markup as text', async (address) => {
  const page = await answered(await open(address, PHONE));
  expect(await text(page, 'main')).toContain(MARKUP);
  expect(await page.locator('main img, main script').count()).toBe(0);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.width);
});

test.each(['/', '/graphql'])('the policy of %s stops an inline script', async (address) => {
  const page = await open(address);
  await page.evaluate(`new Promise((done) => {
    addEventListener('securitypolicyviolation', () => setTimeout(done, 100));
    document.body.append(Object.assign(document.createElement('script'), { text: 'ran = true' }));
  })`);
  expect(await page.evaluate('"ran" in window')).toBe(false);
  expect(faults.splice(0)).toEqual([expect.stringMatching(/^CSP: script-src/)]);
});

test('both pages work under a path prefix', async () => {
  const strays: string[] = [];
  const proxy = http.createServer((request, response) => {
    const { url = '', method, headers } = request;
    if (!url.startsWith('/belts/')) strays.push(url);
    const onward = http.request(
      server().url + url.replace('/belts', ''),
      { method, headers },
      (reply) => reply.pipe(response.writeHead(reply.statusCode!, reply.headers)),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  try {
    const page = await answered(
      await open(`http://127.0.0.1:${(proxy.address() as AddressInfo).port}/belts/`),
    );
    await link(page, 'API playground').click();
    await page.locator('.graphiql-query-editor .CodeMirror').waitFor();
    await page.getByRole('button', { name: /^Execute query/ }).click();
    await page.locator('.result-window').getByText('"rankBelts"').waitFor();
    await link(page, 'Pitchline').click();
    await answered(page);
    expect(strays).toEqual([]);
  } finally {
    proxy.close().closeAllConnections();
  }
});
