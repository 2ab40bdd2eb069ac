/** Compiles each kernel to WebAssembly, and writes it as a module of text beside its source. */
/* global WebAssembly */
import asc from 'assemblyscript/asc';
import { Buffer } from 'node:buffer';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';

const KERNELS = ['src/matching/kernel', 'src/min-cost/kernel'];
const ARRAYS = { Uint8Array: 'u8', Int32Array: 'i32', Float64Array: 'f64' };
const STAND_INS = { 'src/kernels/int.ts': 'assembly/int.ts' };
const HEAP = ['memory', 'allocate', 'clear'];
const root = join(import.meta.dirname, '..');

/** AssemblyScript has no destructuring, and its own typed arrays take a further load for each entry. */
function translate(source, arrays) {
  const body = source
    .replace(/const \{([\w\s,]+)\} =\s+([\w.]+);/g, (_, fields, owner) => {
      const copies = fields.match(/\w+/g).map((field) => `${field} = ${owner}.${field}`);
      return `const ${copies.join(', ')};`;
    })
    .replace(/\b\w+Array\b/g, (name) => (name in ARRAYS ? `Column<${ARRAYS[name]}>` : name))
    .replace(/\btype (?=\{|\w+\s*[,}])/g, '');
  return `import { Column } from '${arrays}'; ${body}`;
}

function readFile(name) {
  const path = resolve(root, STAND_INS[name] ?? name);
  if (!existsSync(path)) return null;
  const source = readFileSync(path, 'utf8');
  if (!path.startsWith(join(root, 'src'))) return source;
  return translate(source, posix.relative(posix.dirname(name), 'assembly/arrays'));
}

/** It lists the functions by name, as bundlers cannot drop an `import *` that nothing uses. */
function moduleOf(bytes) {
  const exported = WebAssembly.Module.exports(new WebAssembly.Module(bytes));
  const names = exported.map(({ name }) => name).filter((name) => !HEAP.includes(name));
  return `// Written by assembly/compile.js.
import { ${names.join(', ')} } from './index';
export const FUNCTIONS = { ${names.join(', ')} };
export const COMPILED: string = '${Buffer.from(bytes).toString('base64')}';
`;
}

for (const folder of KERNELS) {
  const files = [`${folder}/index.ts`, 'assembly/arrays.ts', '--outFile', 'kernel.wasm'];
  const options = ['--runtime', 'stub', '--use', 'abort=', '-O3', '--noAssert', '--importMemory'];
  const { error, stderr } = await asc.main([...files, ...options], {
    readFile,
    writeFile: (_, bytes) => writeFileSync(join(root, folder, 'compiled.ts'), moduleOf(bytes)),
  });
  if (error) throw new Error(stderr.toString(), { cause: error });
}
