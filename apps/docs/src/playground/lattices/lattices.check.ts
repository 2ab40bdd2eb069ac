import { expect, it } from 'vitest';
import { open, WIDTHS } from '../../site/browser.fixture';

it('explains a set that is chosen by pointer or by key, on a phone', async () => {
  const page = await open('playground/lattices.html', WIDTHS.narrow);
  const verdict = () => page.getByRole('status').innerText();
  await page.getByRole('button', { name: '{0, >, 1}, NP-hard' }).click();
  expect(await verdict()).toContain('Max-2SAT reduces to {0, >, 1}');

  await page.getByLabel('Scheme').selectOption('crisp');
  await page.getByRole('button', { name: '{0, <, >}, NP-hard' }).press('Enter');
  await page.getByLabel('Only two values').check();
  expect(await verdict()).toMatch(/^\{0, <, >\} is tractable.*2SAT/);

  await page.getByLabel('Scheme').selectOption('minimum');
  await page.getByRole('button', { name: '{>0, 0}, tractable' }).click();
  await page.getByRole('link', { name: 'The class two-camps' }).click();
  await page.locator('#two-camps').waitFor();
});
