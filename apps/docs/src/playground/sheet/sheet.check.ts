import { writeXlsx } from '@vcsp/formats';
import { expect, it } from 'vitest';
import { answerOf, finished, open, saved, upload } from '../../site/browser.fixture';

it('allocates the example, checks the proof, and saves the sheet', async () => {
  const page = await open('playground/sheet.html');
  await finished(page);
  expect(await answerOf(page)).toMatch(
    /Cost 9, proved optimal[^]*4 got rank 1[^]*proof was checked/,
  );
  expect(await saved(page, 'allocation.csv')).toContain('\nDev,Tides,3,3\n');
});

it("says why a user's workbook has no allocation, with its names as text", async () => {
  const page = await open('playground/sheet.html');
  const Wishes = [
    ['name', 'choice 1'],
    ['<b>Ana</b>', 'Maps'],
    ['Dev', 'Maps'],
  ];
  const workbook = Buffer.from(await writeXlsx({ Wishes }));
  await page.getByLabel('Open the choices').setInputFiles(upload('wishes.xlsx', workbook));
  await expect
    .poll(() => answerOf(page))
    .toMatch(/Infeasible[^]*<b>Ana<\/b> and Dev[^]*proof was checked/);

  await page.getByLabel('Cost of going without').fill('10');
  await page.getByRole('button', { name: 'Allocate', exact: true }).click();
  await finished(page);
  expect(await answerOf(page)).toMatch(/Cost 11,[^]*1 went without/);
});

it('names the cell of a choice that is no option', async () => {
  const page = await open('playground/sheet.html');
  await page
    .getByRole('textbox', { name: 'Choices' })
    .fill('name,choice 1,choice 2\nAna,Maps,Tides\nDev,Maps,Robbots');
  await page.getByRole('button', { name: 'Allocate', exact: true }).click();
  expect(await page.getByRole('alert').innerText()).toMatch(/^students\.csv.*C3.*Robbots/);
});
