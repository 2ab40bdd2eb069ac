/** Each family's input, and who competes on it. */
import {
  maxSat,
  nearbyGraph,
  pairing,
  potts,
  preferences,
  preferencesAsLp,
  preferencesAsSheets,
  randomClique,
  randomGraph,
  randomGrid,
  spoiltScheduling,
  spoiltSegmentation,
  timetable,
  timetableAsLp,
  timetableAsWcsp,
  type Preferences,
  type Random,
} from '@vcsp/families';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  compilePeers,
  EDMONDS_BLOSSOM,
  selfTimedContestants,
  type PeerProgram,
  type Problem,
} from './graph-contestants';
import {
  assignContestant,
  highsContestant,
  phaseContestant,
  toulbar2Contestants,
  vcspContestant,
} from './model-contestants';
import { TRACTABLE_MODELS } from './models';
import {
  assignmentNetwork,
  graphNetwork,
  gridNetwork,
  layeredNetwork,
  sparseFlowNetwork,
} from './networks';
import type { Contestant } from './scoreboard';

export interface Contest {
  readonly measures: 'building and solving' | 'whole process' | 'recognising, beside reading';
  readonly contestants: Contestant[];
}

type Family = (arena: Arena, random: Random) => Contest;

export const FAMILIES: Record<string, Family> = {
  'grid-2d': (arena, random) => arena.network('max-flow', gridNetwork(1024, 2, 8, random)),
  'grid-3d': (arena, random) => arena.network('max-flow', gridNetwork(80, 3, 2, random)),
  layered: (arena, random) => arena.network('max-flow', layeredNetwork(32, 128, random)),
  'sparse-flow': (arena, random) => arena.network('min-cost', sparseFlowNetwork(2 ** 15, random)),
  assignment: (arena, random) => arena.network('min-cost', assignmentNetwork(1000, random)),
  'random-matching': (arena, random) =>
    arena.network('matching', graphNetwork(randomGraph(100_000, 5, random))),
  'nearby-matching': (arena, random) =>
    arena.network('matching', graphNetwork(nearbyGraph(50_000, random))),
  'random-matching-2000': (arena, random) =>
    arena.network('matching', graphNetwork(randomGraph(2000, 5, random)), [EDMONDS_BLOSSOM]),
  'nearby-matching-2000': (arena, random) =>
    arena.network('matching', graphNetwork(nearbyGraph(2000, random)), [EDMONDS_BLOSSOM]),
  'nearby-cut': (arena, random) =>
    arena.network('global-cut', graphNetwork(nearbyGraph(50_000, random))),
  'random-cut': (arena, random) =>
    arena.network('global-cut', graphNetwork(randomGraph(20_000, 16, random))),
  'oracle-grid': (arena, random) =>
    arena.network('max-flow', gridNetwork(20, 2, 2, random), undefined, 'oracle-runner'),
  ...Object.fromEntries(
    Object.entries(TRACTABLE_MODELS).map(([name, write]): [string, Family] => [
      name,
      (arena, random) => arena.model(write(random)),
    ]),
  ),
  'courses-5000': (arena, random) => {
    const courses = timetable(5000, random);
    return arena.model(timetableAsWcsp(courses), timetableAsLp(courses));
  },
  'courses-50000': (arena, random) =>
    arena.library(JSON.stringify(timetable(50_000, random).courses)),
  allocation: (arena, random) => arena.sheets(preferences(50_000, 'uneven', random)),
  'allocation-even': (arena, random) => arena.sheets(preferences(50_000, 'even', random)),
  'spoilt-scheduling': (arena, random) => arena.model(spoiltScheduling(50, 5, random)),
  'spoilt-scheduling-200': (arena, random) => arena.model(spoiltScheduling(200, 10, random)),
  'spoilt-segmentation': (arena, random) => arena.model(spoiltSegmentation(200, 5, random)),
  'spoilt-segmentation-500': (arena, random) => arena.model(spoiltSegmentation(200, 500, random)),
  potts: (arena, random) => arena.model(potts(25, random)),
  'max-2-sat': (arena, random) => arena.model(maxSat(80, 560, 2, random)),
  'max-3-sat': (arena, random) => arena.model(maxSat(45, 450, 3, random)),
  'no-class-grid': (arena, random) => arena.refusal(randomGrid(200 ** 2, 200, 2, random)),
  'no-class-labels': (arena, random) => arena.refusal(randomGrid(48 ** 2, 48, 8, random)),
  'no-class-clique': (arena, random) => arena.refusal(randomClique(200, 4, random)),
  'no-class-near-miss': (arena, random) => arena.refusal(pairing(200, random, 1)),
};

/** A peer that must be shown to take ten times as long as we do gets this many timeouts. */
const PATIENCE = 20;

const RUNNERS: Record<Problem, string> = {
  'max-flow': 'flow-runner',
  'min-cost': 'flow-runner',
  matching: 'matching-runner',
  'global-cut': 'cut-runner',
};

/** Writes inputs to a folder, and compiles peers there when they are first needed. */
export class Arena {
  private readonly peers: Partial<Record<Problem, PeerProgram[]>> = {};

  constructor(
    private readonly folder: string,
    private readonly timeout: number,
  ) {}

  /** Against the problem's compiled peers, unless others are given. */
  network(
    problem: Problem,
    words: Int32Array,
    others?: readonly PeerProgram[],
    runner = RUNNERS[problem],
  ): Contest {
    const peers = others ?? (this.peers[problem] ??= compilePeers(problem, this.folder));
    const file = this.write('input.network', words);
    return {
      measures: 'building and solving',
      contestants: selfTimedContestants(runner, file, peers, this.timeout),
    };
  }

  /** Against toulbar2; or, given the model as a linear programme too, against HiGHS. */
  model(wcsp: string, lp?: string): Contest {
    const { timeout } = this;
    const file = this.write('input.wcsp', wcsp);
    const peers = lp
      ? [highsContestant(this.write('input.lp', lp), timeout)]
      : toulbar2Contestants(file, timeout);
    return { measures: 'whole process', contestants: [vcspContestant(file, timeout), ...peers] };
  }

  /** From sheets to a sheet, against HiGHS on the linear programme. */
  sheets(wishes: Preferences): Contest {
    const { choices, options } = preferencesAsSheets(wishes);
    const files = [this.write('choices.csv', choices), this.write('options.csv', options)] as const;
    const contestants = [
      assignContestant(...files, join(this.folder, 'allocation.csv'), this.timeout),
      highsContestant(this.write('input.lp', preferencesAsLp(wishes)), PATIENCE * this.timeout),
    ];
    return { measures: 'whole process', contestants };
  }

  /** For a model in no class: finding that out, against reading the file. */
  refusal(wcsp: string): Contest {
    const file = this.write('input.wcsp', wcsp);
    const contestants = (['recognise', 'read'] as const).map((phase) =>
      phaseContestant(phase, file, this.timeout),
    );
    return { measures: 'recognising, beside reading', contestants };
  }

  library(courses: string): Contest {
    const file = this.write('input.json', courses);
    return {
      measures: 'building and solving',
      contestants: selfTimedContestants('timetable-runner', file, [], this.timeout),
    };
  }

  private write(name: string, contents: Int32Array | string): string {
    const file = join(this.folder, name);
    writeFileSync(file, contents);
    return file;
  }
}
