import type { Browser, BrowserContext, Page } from 'playwright-core';
import { startTestServer, type TestServer } from '../support/server.js';
import { launchChromium } from './chromium.js';

export const DESKTOP = { width: 1440, height: 900 };
export const PHONE = { width: 360, height: 740 };

/**
 * A server and a browser for the tests of one file. Every test fails if its page breaks the
 * Content-Security-Policy, throws, or asks another host for anything.
 */
export function usePages(options: Parameters<typeof startTestServer>[0] = {}) {
  let server: TestServer;
  let browser: Browser;
  const contexts: BrowserContext[] = [];
  const faults: string[] = [];

  beforeAll(async () => {
    [server, browser] = await Promise.all([startTestServer(options), launchChromium()]);
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  async function open(address: string, viewport = DESKTOP): Promise<Page> {
    const url = new URL(address, server.url);
    const context = await browser.newContext({ viewport });
    contexts.push(context);
    context.setDefaultTimeout(30_000);
    context.on('weberror', (error) => faults.push(error.error().message));
    await context.route(
      (asked) => asked.origin !== url.origin,
      (route) => {
        faults.push(`Request to ${route.request().url()}`);
        return route.abort();
      },
    );
    await context.exposeFunction('reportFault', (fault: string) => faults.push(fault));
    await context.addInitScript(
      `addEventListener('securitypolicyviolation', (event) =>
        reportFault('CSP: ' + event.violatedDirective + ' ' + event.blockedURI));`,
    );
    const page = await context.newPage();
    await page.goto(url.href);
    return page;
  }

  return { open, faults, server: () => server };
}

/** Waits until the page shows the answer to what its form now holds, pictures included. */
export async function answered(page: Page): Promise<Page> {
  await page.waitForFunction(
    () =>
      document.querySelector('[data-state=current]') &&
      !document.querySelector('[data-state]:not([data-state=current])'),
  );
  return page;
}

export const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
export const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });
export const choose = (page: Page, name: string) =>
  page.getByRole('radio', { name, exact: true }).check();
export const addressOf = (page: Page) =>
  page.evaluate(() => Object.fromEntries(new URLSearchParams(location.search)));

/** With every kind of space as one plain space. */
export async function texts(page: Page, selector: string): Promise<string[]> {
  const found = await page.locator(selector).allInnerTexts();
  return found.map((text) => text.replace(/\s+/g, ' ').trim());
}

export const text = async (page: Page, selector: string) => (await texts(page, selector)).join(' ');
export const rows = (page: Page) => texts(page, 'li.row');

/** What a screen reader is told about a field, beside its unit. */
export async function remarksOn(page: Page, name: string): Promise<string> {
  const described = await field(page, name).getAttribute('aria-describedby');
  return text(page, `[id="${described?.split(' ').at(-1)}"]`);
}
