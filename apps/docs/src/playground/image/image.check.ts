import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { finished, open, upload } from '../../site/browser.fixture';

/** 24 × 24 and clear, with a black square of 12 × 12 in the middle, and a speck in each. */
async function speckledSquare(page: Page): Promise<Buffer> {
  const url = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 24, height: 24 });
    const context = canvas.getContext('2d');
    context?.fillRect(6, 6, 12, 12);
    context?.fillRect(21, 21, 1, 1);
    context?.clearRect(8, 8, 1, 1);
    return canvas.toDataURL();
  });
  return Buffer.from(url.split(',')[1], 'base64');
}

/** Of the answer's pixels, those whose red is this. */
function pixelsOf(page: Page, red: number): Promise<number[]> {
  return page.getByRole('img', { name: 'Answer' }).evaluate((canvas: HTMLCanvasElement, wanted) => {
    const data =
      canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
    return [...Array(data.length / 4).keys()].filter((pixel) => data[4 * pixel] === wanted);
  }, red);
}

it("removes the specks from a user's picture, and finds its object", async () => {
  const page = await open('playground/image.html');
  const all = [...Array(24 * 24).keys()];
  const square = all.filter((pixel) =>
    [pixel % 24, Math.floor(pixel / 24)].every((at) => at >= 6 && at < 18),
  );
  await page
    .getByLabel('Open a picture')
    .setInputFiles(upload('square.png', await speckledSquare(page)));
  await page.getByText(/proved optimal by min-cut\. 24 × 24/).waitFor();
  expect(await pixelsOf(page, 0)).toEqual(square);

  await page.getByLabel('Task').selectOption('segment');
  await page.getByLabel('Smoothing').fill('20');
  await finished(page);
  // The background is painted over, and the object keeps its own colours.
  expect(await pixelsOf(page, 24)).toEqual(all.filter((pixel) => !square.includes(pixel)));
});

it('refuses a file that is no picture', async () => {
  const page = await open('playground/image.html');
  await page.getByLabel('Open a picture').setInputFiles(upload('notes.png', 'no picture'));
  expect(await page.getByRole('alert').innerText()).toMatch(/^notes\.png: .*cannot read/);
});
