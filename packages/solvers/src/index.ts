export { classify, type Classification, type ClassifyOptions } from './classify';
export type { ClassReport } from './class-report';
export type { Method } from './classes/tractable-class';
export type { Obstacle } from './obstacles/obstacle';
export type { SolveOptions, SolveProgress } from './options';
export { findConflict, type Conflict } from './reasons/conflict';
export type { InquiryOptions } from './reasons/inquiry';
export type { NearestClass } from './reasons/nearest';
export type { Overfull } from './reasons/overfull';
export { costsByTerm, type NamedTerm, type TermCost } from './reasons/terms';
export { whatIf, type Outcome, type WhatIfResult } from './reasons/what-if';
export type {
  FeasibleResult,
  InfeasibleResult,
  OptimalResult,
  Route,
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
