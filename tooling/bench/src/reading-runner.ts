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
  const start = process.cpuUsage();
  const readGraph = GRAPH_READERS.get(extname(file));
  if (readGraph) readGraph(input);
  else await readModel(input, { file });
  const { user, system } = process.cpuUsage(start);
  const megabytes = process.resourceUsage().maxRSS / 1000;
  console.log(JSON.stringify({ seconds: (user + system) / 1e6, megabytes }));
}

void measure(process.argv[2]);
