import {
  denoiseL1,
  pairing,
  randomGrid,
  scheduling,
  segmentation,
  shuffledDenoiseL2,
  submodularTables,
  timetable,
  timetableAsWcsp,
  twoCamps,
  type Random,
} from '@vcsp/families';

/** As `.wcsp` text. */
export const TRACTABLE_MODELS: Record<string, (random: Random) => string> = {
  segmentation: (random) => segmentation(200, random),
  'denoise-l1': (random) => denoiseL1(48, random),
  'denoise-l2-shuffled': (random) => shuffledDenoiseL2(32, random),
  'submodular-200': (random) => submodularTables(200, { arity: 5, values: 2 }, random),
  'submodular-20000': (random) => submodularTables(20_000, { arity: 5, values: 2 }, random),
  'submodular-labels': (random) => submodularTables(1000, { arity: 3, values: 6 }, random),
  'scheduling-45': (random) => scheduling(45, 5, random),
  'scheduling-200': (random) => scheduling(200, 10, random),
  'courses-300': (random) => timetableAsWcsp(timetable(300, random)),
  'courses-5000': (random) => timetableAsWcsp(timetable(5000, random)),
  pairing: (random) => pairing(200, random),
  'two-camps': (random) => twoCamps(120, random),
  ladder: (random) => randomGrid(2000, 2, 6, random),
};
