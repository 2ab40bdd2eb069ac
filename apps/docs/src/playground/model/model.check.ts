import { verify } from '@vcsp/core';
import { readJsonModel } from '@vcsp/formats';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { answerOf, finished, open, saved, upload } from '../../site/browser.fixture';

const TALKS = readFileSync(join(import.meta.dirname, 'examples/talks.json'), 'utf8');

async function playground(): Promise<Page> {
  const page = await open('playground/');
  await finished(page);
  return page;
}

async function solveText(page: Page, text: string): Promise<void> {
  await page.getByRole('textbox').fill(text);
  await page.getByRole('button', { name: 'Solve' }).click();
}

/** 60 variables of 8 values with a scrambled table on every two: far beyond any proof. */
function hopeless(): string {
  const name = (variable: number) => `x[${variable}]`;
  const terms = Array.from({ length: 60 }, (_, i) =>
    Array.from({ length: i }, (_, j) => ({
      type: 'table',
      scope: [name(i), name(j)],
      costs: Array.from({ length: 64 }, (_, cell) => ((cell + 64 * i + 4096 * j) ** 2 % 1009) % 10),
    })),
  ).flat();
  const variables = [{ name: 'x', count: 60, values: { from: 0, to: 7 } }];
  return JSON.stringify({ format: 'vcsp-model', version: 1, variables, terms });
}

it('solves a model and verifies its proof, which also holds outside the browser', async () => {
  const page = await playground();
  expect(await answerOf(page)).toMatch(
    /Cost 3\.5, proved optimal by min-cut[^]*proof was checked[^]*demo\s+12/,
  );
  expect(await page.getByRole('list', { name: 'Classes' }).innerText()).toMatch(/^in\s+submodular/);

  const certificate: unknown = JSON.parse(await saved(page, 'certificate.json'));
  expect(verify(readJsonModel(TALKS), certificate).status).toBe('valid');
  expect(verify(readJsonModel(TALKS.replace('0.5', '1.5')), certificate).status).toBe('rejected');
  expect(JSON.parse(await saved(page, 'answer.json'))).toMatchObject({
    cost: '3.5',
    assignment: { lunch: 13 },
  });
});

it('draws the cut, the flow, the tree of sets and a witness', async () => {
  const page = await playground();
  const marked = () => page.locator('figure .stroke.marked').count();
  expect(await page.locator('figcaption').innerText()).toContain('add up to 3.5');

  await page.getByLabel('Example').selectOption({ label: 'Jobs on machines: a flow' });
  await finished(page);
  expect(await page.getByRole('img', { name: 'Network with its flow' }).textContent()).toContain(
    'lathe',
  );
  await page.getByLabel('Show').selectOption({ label: 'Tree of sets' });
  expect(await page.getByRole('img', { name: 'Tree of sets' }).textContent()).toContain(
    'gear = mill',
  );

  await page.getByLabel('Example').selectOption({ label: 'Radio channels: witnesses' });
  await finished(page);
  await page.getByLabel('Show').selectOption({ label: 'Witness: not joint-winner' });
  expect([await page.locator('figure g.marked').count(), await marked()]).toEqual([3, 3]);
});

it('works by keyboard alone', async () => {
  const page = await playground();
  await page.getByRole('textbox').focus();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText(TALKS.replace('0.5', '0.25'));
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await finished(page);
  expect(await answerOf(page)).toContain('Cost 3.25,');
});

it('takes a dropped file, and a packed one', async () => {
  const page = await playground();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['p cnf 1 2\n1 0\n-1 0\n'], 'clash.cnf'));
    return transfer;
  });
  await page.getByRole('textbox').dispatchEvent('drop', { dataTransfer });
  await expect.poll(() => answerOf(page)).toContain('Cost 1,');

  await page.getByLabel('Open a model').setInputFiles(upload('talks.json.gz', gzipSync(TALKS)));
  await expect.poll(() => answerOf(page)).toContain('Cost 3.5,');
});

it('takes evidence that is packed, or named in capitals', async () => {
  const page = await playground();
  const files = [
    upload('NET.UAI', 'MARKOV 1 2 1 1 0 2 1 0.5'),
    upload('NET.EVID.gz', gzipSync('1 0 1')),
  ];
  await page.getByLabel('Open a model').setInputFiles(files);
  await expect.poll(() => answerOf(page)).toContain('Cost 0.693');
});

it('calls a total that is maximised a value', async () => {
  const page = await playground();
  await solveText(page, '{{p >-9.0} {x 2} {{[x] [1.5 4]}}}');
  await finished(page);
  expect(await answerOf(page)).toContain('Value 4, proved optimal');
});

it('shows names as text', async () => {
  const page = await playground();
  await solveText(page, TALKS.replaceAll('lunch', '<img src=x>'));
  await finished(page);
  expect(await answerOf(page)).toContain('<img src=x>');
  expect(await page.locator('figure svg').textContent()).toContain('<img src=x>');
  expect(await page.locator('.tool img').count()).toBe(0);
});

it('names the file and line of a mistake, and says when nothing is allowed', async () => {
  const page = await playground();
  await solveText(page, TALKS.replace('["lunch"]', '["dinner"]'));
  expect(await page.getByRole('alert').innerText()).toMatch(/^talks\.json:12: .*"dinner"/);

  await solveText(page, TALKS.replace('[0, 0.5]', '["inf", "inf"]'));
  await finished(page);
  expect(await answerOf(page)).toMatch(/Infeasible: .*lunch[^]*proof was checked/);
});

it('shows progress, keeps the best answer on a cancel, and solves again', async () => {
  const page = await playground();
  await page.getByLabel('Open a model').setInputFiles(upload('hard.json', hopeless()));
  await expect.poll(() => answerOf(page)).toContain('Best so far');
  await page.getByRole('button', { name: 'Cancel' }).click();
  expect(await page.getByRole('status').innerText()).toBe('Cancelled.');
  expect(await answerOf(page)).toMatch(/not proved optimal[^]*x\[59\]/);
  await expect.poll(() => page.workers().length).toBe(0);

  await page.getByLabel('Example').selectOption({ index: 2 });
  await finished(page);
  expect(await answerOf(page)).toContain('proved optimal by convex-flow');
});
