/** For checks: serves the built site under its sub-path, and opens it in Chromium. */
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import sirv from 'sirv';
import { afterAll, afterEach, expect } from 'vitest';
import { BASE } from './base';

export const BUILT = join(import.meta.dirname, '../../dist');
export const WIDTHS = { wide: 1280, narrow: 360 };

function findChromium(): string {
  try {
    return process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  } catch {
    throw new Error('there is no chromium on the path; install it, or name a browser in CHROMIUM');
  }
}

const browser = await chromium.launch({ executablePath: findChromium() });
const serveFile = sirv(BUILT);
const server = createServer((request, response) => {
  if (!request.url?.startsWith(BASE)) return void response.writeHead(404).end();
  request.url = request.url.slice(BASE.length - 1);
  serveFile(request, response);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
export const SITE = `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE}`;

/** Errors in a page, missing files, and requests that leave the site. Any of them fails the test. */
const faults: string[] = [];

export async function open(path: string, width = WIDTHS.wide): Promise<Page> {
  const context = await browser.newContext({ viewport: { width, height: 800 } });
  await context.route(
    ({ href }) => !href.startsWith(SITE),
    (route) => {
      faults.push(`request for ${route.request().url()}`);
      return route.abort();
    },
  );
  context.on('weberror', (error) => faults.push(error.error().message));
  context.on('console', (message) => {
    if (message.type() === 'error') faults.push(`${message.location().url}: ${message.text()}`);
  });
  const page = await context.newPage();
  await visit(page, path);
  return page;
}

/** Returns when the page's script has taken over. */
export async function visit(page: Page, path: string): Promise<void> {
  await page.goto(SITE + path);
  await page.locator('.VPSwitchAppearance[title^="Switch"]').first().waitFor({ state: 'attached' });
}

/** Waits for the playground's job to end well. */
export async function finished(page: Page): Promise<void> {
  await page.getByRole('status').filter({ hasText: 'Done.' }).waitFor({ timeout: 120_000 });
}

export function answerOf(page: Page): Promise<string> {
  return page.getByRole('region', { name: 'Answer' }).innerText();
}

/** The text of the file that a "Save" button gives. */
export async function saved(page: Page, name: string): Promise<string> {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: `Save ${name}` }).click(),
  ]);
  return readFile(await download.path(), 'utf8');
}

export function upload(
  name: string,
  contents: string | Buffer,
): { name: string; mimeType: string; buffer: Buffer } {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(contents) };
}

afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  expect(faults.splice(0)).toEqual([]);
});

afterAll(async () => {
  await browser.close();
  server.close();
});
