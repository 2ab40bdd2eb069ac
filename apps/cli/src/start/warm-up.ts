/** Part of the build: solves two examples, and saves the code that this has compiled. More would be slow to load. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BUNDLES, loadBundle } from './bundle';

/** Three variables, each two of which would rather differ. */
const TRIANGLE =
  'triangle 3 2 3 9 2 2 2 2 0 1 0 2 0 0 1 1 1 1 2 1 2 0 2 0 0 1 1 1 1 2 0 2 0 2 0 0 1 1 1 1';

async function warmUp(folder: string): Promise<void> {
  const triangle = join(folder, 'triangle.wcsp');
  writeFileSync(triangle, TRIANGLE);
  process.stdout.write = () => true;
  for (const bundle of BUNDLES.map(loadBundle)) {
    for (const args of [[triangle, '--json'], [join(__dirname, '../examples/timetable.json')]]) {
      if ((await bundle.run(bundle.COMMANDS, ['solve', ...args])) !== 0)
        throw new Error(`${args[0]} was not solved`);
    }
    bundle.save();
  }
}

const folder = mkdtempSync(join(tmpdir(), 'vcsp-'));
void warmUp(folder).finally(() => rmSync(folder, { recursive: true }));
