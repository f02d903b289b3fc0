import { execFileSync } from 'node:child_process';
import axe from 'axe-core';
import type { Page } from 'playwright-core';

export async function findings(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(', ')}`);
}

/** Needs pdfinfo and pdftotext, from poppler-utils. */
export async function printed(page: Page) {
  await page.evaluate('document.fonts.ready');
  const input = await page.pdf({ preferCSSPageSize: true });
  return {
    info: execFileSync('pdfinfo', ['-'], { input, encoding: 'utf8' }),
    words: execFileSync('pdftotext', ['-', '-'], { input, encoding: 'utf8' }),
  };
}

export async function expectOneA4Page(page: Page) {
  const { info, words } = await printed(page);
  expect(info).toMatch(/^Pages: +1$/m);
  expect(info).toMatch(/^Page size: .*\(A4\)$/m);
  expect(words).toContain('independent of the belts’ makers');
  expect(words).not.toContain('Back to the results');
  const sheet = await page.locator('.sheet').evaluate((element: HTMLElement) => ({
    points: parseFloat(element.style.fontSize),
    overflow: element.scrollWidth - element.clientWidth,
  }));
  expect(sheet.points).toBeGreaterThanOrEqual(6);
  expect(sheet.overflow).toBe(0);
}
