/**
 * Parsing the command takes longer than solving a small model, so the build saves its compiled code. That is
 * of use only to the same Node on the same kind of machine. Any other parses the source.
 */
import { isAscii } from 'node:buffer';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Main from '../main';

const SOURCE = join(__dirname, 'main.cjs');
const COMPILED = join(__dirname, `main.${process.version}-${process.platform}-${process.arch}.bin`);

export function loadBundle(): typeof Main & { save(): void } {
  const bytes = readFileSync(SOURCE);
  const source = `(function (module, require) {${bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8')}\n})`;
  const cachedData = existsSync(COMPILED) ? readFileSync(COMPILED) : undefined;
  const script = new Script(source, { filename: SOURCE, cachedData });
  const require = createRequire(SOURCE);
  const module = { exports: {} as typeof Main };
  // The parser of arguments can start other programs, which this command never asks of it.
  const lazily = (name: string): unknown =>
    name.endsWith('child_process')
      ? new Proxy({}, { get: (_, key): unknown => Reflect.get(require(name) as object, key) })
      : require(name);
  (script.runInThisContext() as (...scope: unknown[]) => void)(module, lazily);
  return { ...module.exports, save: () => writeFileSync(COMPILED, script.createCachedData()) };
}
