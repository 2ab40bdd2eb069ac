/** How fast each format is read into a model or a graph, at one size and at ten times that. */
import { Random } from '@vcsp/families';
import { Argument, Command } from 'commander';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { runProgram } from './processes';
import { SAMPLES, type Sample } from './reading-samples';

interface Reading {
  /** Of the processor, over all threads. */
  readonly seconds: number;
  /** The peak of the whole process. */
  readonly megabytes: number;
}

/** The entries of a trial file, from which the length of an entry is estimated. */
const TRIAL_COUNT = 2000;
const FLUSHED_AT = 2 ** 22;
const TIMEOUT_SECONDS = 120;

const command = new Command('reading')
  .addArgument(new Argument('[samples...]', 'default: all').choices(Object.keys(SAMPLES)))
  .option('--megabytes <n>', 'about the size of the smaller file', Number, 15)
  .option('--seed <n>', 'of the generators', Number, 1)
  .option('--rounds <n>', 'fresh processes for each file; the median counts', Number, 3)
  .parse();
const { megabytes, seed, rounds } = command.opts<Record<'megabytes' | 'seed' | 'rounds', number>>();

/** Returns its size in megabytes. */
function write(path: string, sample: Sample, count: number): number {
  writeFileSync(path, '');
  let text = '';
  for (const piece of sample(count, new Random(seed))) {
    if ((text += piece).length < FLUSHED_AT) continue;
    appendFileSync(path, text);
    text = '';
  }
  appendFileSync(path, text);
  return statSync(path).size / 1e6;
}

function read(path: string): Reading {
  const runner = join(__dirname, 'reading-runner.cjs');
  const readings = Array.from({ length: rounds }, () => {
    const { exitCode, stdout, stderr } = runProgram(
      process.execPath,
      [runner, path],
      TIMEOUT_SECONDS,
    );
    if (exitCode !== 0) throw new Error(`${path} was not read: ${stderr}`);
    return JSON.parse(stdout) as Reading;
  });
  return readings.sort((a, b) => a.seconds - b.seconds)[rounds >> 1];
}

/** A model takes more memory than its text, so this bounds how fast it can be read. */
function freshMemoryRate(): number {
  const start = process.cpuUsage();
  const { length } = new Uint8Array(1e8).fill(1);
  const { user, system } = process.cpuUsage(start);
  return length / (user + system);
}

function printRow(name: string, cells: readonly string[]): void {
  console.log(name.padEnd(20) + cells.map((cell) => cell.padStart(9)).join(''));
}

console.log(
  `Node ${process.version}, ${cpus()[0].model}; seed ${seed}, median CPU time of ${rounds}`,
);
console.log(`Fresh memory is filled at ${freshMemoryRate().toFixed(0)} MB/s`);
printRow('', ['MB', 'MB/s', 'peak MB', 'MB', 'MB/s', 'peak MB']);
const folder = mkdtempSync(join(tmpdir(), 'vcsp-reading-'));
try {
  for (const name of command.args.length > 0 ? command.args : Object.keys(SAMPLES)) {
    const path = join(folder, name);
    const count = Math.ceil((TRIAL_COUNT * megabytes) / write(path, SAMPLES[name], TRIAL_COUNT));
    const figures = [count, 10 * count].flatMap((entries) => {
      const size = write(path, SAMPLES[name], entries);
      const reading = read(path);
      return [size, size / reading.seconds, reading.megabytes];
    });
    printRow(
      name,
      figures.map((figure) => figure.toFixed(0)),
    );
    rmSync(path);
  }
} finally {
  rmSync(folder, { recursive: true });
}
