export { classify, type Classification, type ClassifyOptions, type ClassReport } from './classify';
export type { Method } from './classes/tractable-class';
export type { Obstacle } from './obstacles/obstacle';
export type { SolveOptions, SolveProgress } from './options';
export type {
  FeasibleResult,
  InfeasibleResult,
  OptimalResult,
  SolveResult,
  UnknownResult,
} from './result';
export { solve, solveLayered } from './solve';
export type { NamedTriangle, SchemeReport, TriangleReport } from './triangle-report';
export {
  allocate,
  type Allocated,
  type AllocateOptions,
  type AllocationResult,
  type Shortage,
} from './allocation/allocate';
export type { Placement } from './allocation/placements';
export type { PlaceLimit } from './allocation/shortages';
