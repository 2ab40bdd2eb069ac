import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { BUILT, finished, open, SITE, visit, WIDTHS } from './browser.fixture';

const PAGES = readdirSync(BUILT, { recursive: true, encoding: 'utf8' }).filter(
  (path) => path.endsWith('.html') && path !== '404.html',
);

function attributes(page: string, name: string): string[] {
  const html = readFileSync(join(BUILT, page), 'utf8');
  return [...html.matchAll(new RegExp(`<\\w[^>]* ${name}="([^"]*)"`, 'g'))].map(
    ([, value]) => value,
  );
}

it('has a target for every link, and a link to every page', () => {
  const targets = new Set(
    PAGES.flatMap((page) => [page, ...attributes(page, 'id').map((id) => `${page}#${id}`)]),
  );
  const links = PAGES.flatMap((from) =>
    attributes(from, 'href')
      .map((href) => decodeURI(new URL(href, SITE + from).href))
      .filter((url) => url.startsWith(SITE) && !/\.(css|js|svg|woff2)$/.test(url))
      .map((url) => ({ from, to: url.replace(/\/(#|$)/, '/index.html$1').slice(SITE.length) })),
  );
  expect(links.filter(({ to }) => !targets.has(to))).toEqual([]);
  expect(
    PAGES.filter((page) => !links.some(({ from, to }) => from !== page && to === page)),
  ).toEqual([]);
});

it('shows every page within the width of a phone, with its pictures', async () => {
  const page = await open('', WIDTHS.narrow);
  for (const path of PAGES) {
    await visit(page, path);
    if (await page.getByRole('button', { name: 'Cancel' }).count()) await finished(page);
    const shown = await page.evaluate(() => ({
      width: document.documentElement.scrollWidth,
      broken: [...document.images].filter((image) => image.naturalWidth === 0).length,
    }));
    expect.soft(shown, path).toEqual({ width: WIDTHS.narrow, broken: 0 });

    if (!process.env.SCREENSHOTS) continue;
    for (const [name, width] of Object.entries(WIDTHS)) {
      await page.setViewportSize({ width, height: 800 });
      const file = join(process.env.SCREENSHOTS, `${path.replaceAll('/', '-')}.${name}.png`);
      await page.screenshot({ path: file, fullPage: true, animations: 'disabled' });
    }
  }
});

it('searches the manual and the API reference', async () => {
  const page = await open('');
  await page.getByRole('button', { name: 'Search' }).click();
  const found = (part: string) => page.locator(`.VPLocalSearchBox a[href*="${part}"]`).count();
  await page.getByRole('searchbox').fill('pseudoflow');
  await expect.poll(() => found('max-flow.html')).toBeGreaterThan(0);
  await page.getByRole('searchbox').fill('minCostAssignment');
  await expect.poll(() => found('api/graphs.html')).toBeGreaterThan(0);
});
