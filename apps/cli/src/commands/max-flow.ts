import { readDimacsMaxFlow, type MaxFlowProblem } from '@vcsp/formats';
import { maxFlow, type Limits } from '@vcsp/graphs';
import { flowLines, inUnits, nodesIn } from '../dimacs-output';
import { graphCommand, stoppedAt, type GraphFlags, type Report } from '../graph-command';

export interface MaxFlowFlags extends GraphFlags {
  readonly flow?: boolean;
  readonly cut?: boolean;
}

export function maxFlowCommand(path: string, flags: MaxFlowFlags): Promise<number> {
  return graphCommand(path, flags, readDimacsMaxFlow, (problem, limits) =>
    solveFlow(problem, flags, limits),
  );
}

function solveFlow(
  { network, denominator }: MaxFlowProblem,
  flags: MaxFlowFlags,
  limits: Limits,
): Report {
  const amount = inUnits(denominator);
  const result = maxFlow(network, limits);
  if (result.status === 'unbounded')
    throw new Error('a network of finite capacities was found unbounded');
  if (result.status === 'stopped') return stoppedAt('The maximum flow', amount(result.bound));
  const value = amount(result.value);
  const cut = flags.cut ? nodesIn(result.minCut()) : undefined;
  const flow = flags.flow ? Array.from(result.flows(), amount) : undefined;
  return {
    fields: { status: 'optimal', value, cut, flow },
    lines: () => [
      `Maximum flow ${value}.`,
      ...(cut ? [`Source side of a minimum cut: ${cut.join(' ')}`] : []),
      ...flowLines(network, flow),
    ],
  };
}
