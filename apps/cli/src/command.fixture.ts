/** For tests: runs the built command in a folder of its own, as a user does. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';

const COMMAND = join(import.meta.dirname, '../dist/vcsp.cjs');
export const folder = mkdtempSync(join(tmpdir(), 'vcsp-'));
afterAll(() => rmSync(folder, { recursive: true }));

export function example(name: string): string {
  return join(import.meta.dirname, '../examples', name);
}

export function vcsp(
  args: string[],
  input?: string,
  nodeFlags: string[] = [],
): { status: number | null; stdout: string; stderr: string } {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, COMMAND, ...args], {
    cwd: folder,
    input,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

/** With standard error passed off as a terminal, and Ctrl-C as soon as that shows the cue. */
export async function interrupted(args: string[], cue: string): Promise<ReturnType<typeof vcsp>> {
  const asTerminal = ['--import', 'data:text/javascript,process.stderr.isTTY=true'];
  const child = spawn(process.execPath, [...asTerminal, COMMAND, ...args], {
    cwd: folder,
    env: { ...process.env, TERM: 'xterm' },
  });
  const printed = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (printed.stdout += String(chunk)));
  child.stderr.on('data', (chunk) => {
    printed.stderr += String(chunk);
    if (printed.stderr.includes(cue) && !child.killed) child.kill('SIGINT');
  });
  await once(child, 'close');
  return { status: child.exitCode, ...printed };
}

export function json(args: string[], input?: string): Record<string, unknown> {
  const { status, stdout } = vcsp([...args, '--json'], input);
  return { exit: status, ...(JSON.parse(stdout) as object) };
}

export function file(name: string, contents: string | Buffer): string {
  writeFileSync(join(folder, name), contents);
  return name;
}

export function contentsOf(name: string): string {
  return readFileSync(join(folder, name), 'utf8');
}

/** Matches any entry of the JSON's `seconds`. */
export const seconds = expect.any(Number) as number;
