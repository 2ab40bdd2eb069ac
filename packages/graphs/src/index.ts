export { GraphError, type GraphErrorCode } from './errors';
export type { Limits, Progress } from './limits';
export {
  maxFlow,
  type MaxFlowResult,
  type OptimalFlow,
  type StoppedFlow,
  type UnboundedFlow,
} from './max-flow/max-flow';
export type { Capacities, FlowNetwork } from './max-flow/network';
export {
  minCostAssignment,
  type AssignmentProblem,
  type AssignmentResult,
} from './min-cost/assignment';
export { minCostFlow, type MinCostFlowResult } from './min-cost/min-cost-flow';
export type { Breakpoints, CostFlowNetwork } from './min-cost/network';
export type { Graph } from './graph';
export type { EdgeWeightedGraph } from './matching/arcs';
export type { MatchingDual } from './matching/dual';
export {
  maxWeightMatching,
  minWeightPerfectMatching,
  type MatchingOptions,
  type MatchingResult,
  type OptimalMatching,
  type PerfectMatchingResult,
  type StoppedMatching,
} from './matching/matching';
