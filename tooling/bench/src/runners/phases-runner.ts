/** Takes a `.wcsp` file through its route step by step, in a process of its own, and times one phase. */
import { eliminate, type Instance } from '@vcsp/core';
import { readWcsp } from '@vcsp/formats';
import { maxFlow, maxWeightMatching, minCostFlow } from '@vcsp/graphs';
import {
  recogniseCrossFree,
  recogniseNarrow,
  recognisePairing,
  recogniseSubmodular,
  type Verdict,
} from '@vcsp/recognisers';
import { countingToFlow, pairingToMatching, submodularToCut } from '@vcsp/reductions';
import { readFileSync } from 'node:fs';

function structureOf<Structure>(verdict: Verdict<Structure>): Structure {
  if (verdict.status !== 'in') throw new Error('the model is not in the class');
  return verdict.structure;
}

/** Each recognises and reduces, and returns the solving that is left. */
const ROUTES: Record<string, (instance: Instance) => () => unknown> = {
  cut: (instance) =>
    maxFlow.bind(undefined, submodularToCut(structureOf(recogniseSubmodular(instance))).target),
  flow: (instance) =>
    minCostFlow.bind(undefined, countingToFlow(structureOf(recogniseCrossFree(instance))).target),
  matching: (instance) =>
    maxWeightMatching.bind(
      undefined,
      pairingToMatching(structureOf(recognisePairing(instance))).target,
    ),
  elimination: (instance) =>
    eliminate.bind(undefined, structureOf(recogniseNarrow(instance)), () => false),
};

const [file, route, phase] = process.argv.slice(2);
const input = readFileSync(file);
const times = [performance.now()];
const instance = readWcsp(input);
times.push(performance.now());
const solve = ROUTES[route](instance);
times.push(performance.now());
solve();
times.push(performance.now());
const at = ['read', 'reduce', 'solve'].indexOf(phase);
console.log(JSON.stringify({ seconds: (times[at + 1] - times[at]) / 1000 }));
