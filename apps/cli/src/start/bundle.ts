/**
 * Parsing the command takes longer than solving a small model, so the build saves its compiled code. That is
 * of use only to the same Node on the same kind of machine. Any other parses the source.
 */
import { isAscii } from 'node:buffer';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Bundle from './all-commands';

export const BUNDLES = ['all-commands', 'solve-alone'] as const;
const ENGINE = `${process.version}-${process.platform}-${process.arch}`;

export function loadBundle(bundle: (typeof BUNDLES)[number]): typeof Bundle & { save(): void } {
  const filename = join(__dirname, `${bundle}.cjs`);
  const compiled = join(__dirname, `${bundle}.${ENGINE}.bin`);
  const bytes = readFileSync(filename);
  const source = `(function (module, require) {${bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8')}\n})`;
  const cachedData = existsSync(compiled) ? readFileSync(compiled) : undefined;
  const script = new Script(source, { filename, cachedData });
  const require = createRequire(filename);
  const module = { exports: {} as typeof Bundle };
  // The parser of arguments can start other programs, which this command never asks of it.
  const lazily = (name: string): unknown =>
    name.endsWith('child_process')
      ? new Proxy({}, { get: (_, key): unknown => Reflect.get(require(name) as object, key) })
      : require(name);
  (script.runInThisContext() as (...scope: unknown[]) => void)(module, lazily);
  return { ...module.exports, save: () => writeFileSync(compiled, script.createCachedData()) };
}
