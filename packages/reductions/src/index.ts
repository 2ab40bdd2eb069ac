export { countingToFlow, type FlowReduction } from './counting/flow-network';
export type { Reduction } from './reduction';
export { submodularToCut, type CutReduction } from './submodular/cut-graph';
export { crispToIndependentSet, type IndependentSetReduction } from './crisp/conflict-graph';
export { pairingToMatching, type MatchingReduction } from './pairing/matching-graph';
