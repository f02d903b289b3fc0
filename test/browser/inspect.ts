import { execFileSync } from 'node:child_process';
import axe from 'axe-core';
import type { Page } from 'playwright-core';

export async function findings(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(', ')}`);
}

/** Figures whose unit is, or could come to be, on another line. */
export function brokenUnits(page: Page) {
  return page.evaluate(() => {
    const unit =
      /\d\s(mm|in|N|lbf|Hz|kg|lb|rpm|Nm|kW|hp|%|teeth|m\/s|ft\/min|1\/min|W\/mm|Shore\sA|MiB)(?![a-z])[\w/·²]*/g;
    const broken: string[] = [];
    const nodes = document.createTreeWalker(document.querySelector('main')!, NodeFilter.SHOW_TEXT);
    while (nodes.nextNode()) {
      const node = nodes.currentNode;
      if (node.parentElement!.closest('svg, option')) continue;
      // JSX puts a figure and the words after it into nodes of their own.
      let whole = node.textContent!;
      for (let next = node.nextSibling; next instanceof Text; next = next.nextSibling)
        whole += next.data;
      if (whole.match(unit)?.some((found) => found.includes(' '))) broken.push(whole);
      for (const { 0: found, index } of node.textContent!.matchAll(unit)) {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + found.length);
        const lines = new Set(
          [...range.getClientRects()].map(({ bottom }) => Math.round(bottom / 4)),
        );
        if (lines.size > 1) broken.push(node.textContent!);
      }
    }
    return broken;
  });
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
