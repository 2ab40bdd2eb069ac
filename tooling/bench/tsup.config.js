import { programs } from '@vcsp/presets/tsup';
import { readdirSync } from 'node:fs';

const runners = readdirSync('src/runners')
  .filter((file) => file.endsWith('-runner.ts'))
  .map((file) => [file.replace('.ts', ''), `src/runners/${file}`]);

export default {
  ...programs({ bench: 'src/bench.ts', corpus: 'src/corpus.ts', ...Object.fromEntries(runners) }),
  // HiGHS loads its WebAssembly from beside its own script, and Prettier its parsers.
  noExternal: [/^(?!highs$|prettier$)/],
  external: ['highs', 'prettier'],
};
