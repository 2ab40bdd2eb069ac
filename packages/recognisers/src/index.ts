export { cheapestChoice, valuesOf, type Choices } from './choices';
export { Survey, type ChoiceModel, type Subject } from './survey';
export type {
  Crossing,
  FourCells,
  NotConvex,
  NotNested,
  OutOfSteps,
  Oversized,
  Refusal,
  Shape,
  SoftCosts,
  SplitBlock,
  TooMany,
  TooWide,
  Triangle,
  Verdict,
  WideTable,
  WideTerm,
  Witness,
  WrongTriangle,
} from './verdict';

export {
  decomposeSubmodular,
  type IntervalDecomposition,
  type IntervalFunction,
} from './submodular/intervals';
export { recogniseSubmodular } from './submodular/recognise';
export type { Steps, SubmodularStructure } from './submodular/structure';

export { recogniseCrossFree, recogniseJointWinner } from './counting/recognise';
export type { CountingStructure, Merge, SetTree } from './counting/structure';

export type { PairwiseModel } from './pairwise/pair-costs';
export { findTriangleTypes, type TriangleCensus, type TriangleExample } from './triangles/census';
export {
  recogniseTransitive,
  recogniseTriangleFree,
  type TransitiveStructure,
} from './triangles/crisp-types';
export {
  complexityOf,
  TRIANGLE_TYPES,
  type FamilyOptions,
  type TriangleScheme,
  type TriangleType,
} from './triangles/dichotomies';
export { recogniseFiveVariables } from './triangles/five-variables';
export { recognisePairing, type PairingStructure } from './triangles/pairing';
export { recogniseTwoCamps, type Camps, type TwoCampsStructure } from './triangles/two-camps';

export type { EliminationPlan, Transition } from './elimination/plan';
export { recogniseNarrow, type NarrowOptions } from './elimination/recognise';
export { recogniseBooleanPairs } from './structure/boolean-pairs';
export { recogniseCoNested, recogniseNested, type NestedStructure } from './structure/nested';

export { recogniseBrokenTriangle, type BrokenTriangleStructure } from './crisp/broken-triangle';
export { recogniseAppleFree, recogniseForkFree, recognisePerfect } from './crisp/graph-classes';
export {
  microStructure,
  microStructureComplement,
  recogniseConflictGraph,
  type ConflictStructure,
  type MicroStructure,
} from './crisp/micro-structure';
export {
  recogniseCrisp,
  recogniseTwoSat,
  refuseSoftUnary,
  type CrispStructure,
} from './crisp/recognise';
