/** Reads one file, in a process of its own, and prints what that took. */
import { readDimacsGraph, readDimacsMaxFlow, readDimacsMinCost, readModel } from '@vcsp/formats';
import { readFileSync } from 'node:fs';
import { extname } from 'node:path';

const GRAPH_READERS = new Map<string, (input: Uint8Array) => unknown>([
  ['.max', readDimacsMaxFlow],
  ['.min', readDimacsMinCost],
  ['.edge', readDimacsGraph],
]);

async function measure(file: string): Promise<void> {
  const input = readFileSync(file);
  // Some systems map a page only when it is first read, which is part of loading the file.
  input.includes(0);
  const start = performance.now();
  const readGraph = GRAPH_READERS.get(extname(file));
  if (readGraph) readGraph(input);
  else await readModel(input, { file });
  console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000 }));
}

void measure(process.argv[2]);
