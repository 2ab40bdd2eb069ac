/** Part of the build: solves a few examples, and saves the code that this has compiled. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadBundle } from './bundle';

const FAMILIES = { segmentation: 4, scheduling: 6, courses: 64, ladder: 12 };

async function warmUp(folder: string): Promise<void> {
  const { run, save } = loadBundle();
  process.stdout.write = () => true;
  const runs = Object.entries(FAMILIES).flatMap(([family, size]) => {
    const file = join(folder, `${family}.wcsp`);
    return [
      ['generate', family, '--size', String(size), '-o', file],
      ['solve', file, '--json'],
    ];
  });
  for (const args of [...runs, ['solve', join(__dirname, '../examples/timetable.json')]]) {
    if ((await run(args)) !== 0) throw new Error(`vcsp ${args.join(' ')} failed`);
  }
  save();
}

const folder = mkdtempSync(join(tmpdir(), 'vcsp-'));
void warmUp(folder).finally(() => rmSync(folder, { recursive: true }));
