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

/** As `.wcsp` text, of about `scale` times the usual length. */
export type ModelFamily = (random: Random, scale?: number) => string;

/** For a model that grows with the square of this number. */
function side(usual: number, scale = 1): number {
  return Math.round(usual * Math.sqrt(scale));
}

export const TRACTABLE_MODELS = {
  segmentation: (random, scale) => segmentation(side(200, scale), random),
  'denoise-l1': (random, scale) => denoiseL1(side(48, scale), random),
  'denoise-l2-shuffled': (random, scale) => shuffledDenoiseL2(side(32, scale), random),
  'scheduling-200': (random, scale) => scheduling(side(200, scale), 10, random),
  'courses-5000': (random, scale = 1) => timetableAsWcsp(timetable(5000 * scale, random)),
  pairing: (random, scale) => pairing(side(200, scale), random),
  'two-camps': (random, scale) => twoCamps(side(120, scale), random),
  ladder: (random, scale = 1) => randomGrid(2000 * scale, 2, 6, random),
  'submodular-2000': (random, scale = 1) =>
    submodularTables(2000 * scale, { arity: 5, values: 2 }, random),
  'submodular-labels': (random, scale = 1) =>
    submodularTables(1000 * scale, { arity: 3, values: 6 }, random),
} satisfies Record<string, ModelFamily>;
