import { programs } from '@vcsp/presets/tsup';

const names = [
  'bench',
  'corpus',
  'proofs',
  'blossom-runner',
  'cut-runner',
  'flow-runner',
  'highs-runner',
  'matching-runner',
  'oracle-runner',
  'timetable-runner',
  'reading',
  'reading-runner',
];

export default {
  ...programs(names.map((name) => `src/${name}.ts`)),
  // HiGHS loads its WebAssembly from beside its own script.
  noExternal: [/^(?!highs$)/],
  external: ['highs'],
};
