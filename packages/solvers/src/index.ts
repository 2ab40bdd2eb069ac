export { classify, type Classification, type ClassifyOptions, type ClassReport } from './classify';
export type { Method } from './classes/tractable-class';
export type { Obstacle } from './obstacles/obstacle';
export type { SolveOptions, SolveProgress } from './options';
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
