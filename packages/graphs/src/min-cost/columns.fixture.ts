import type { CostNetworkSpec } from '@vcsp/testkit';
import type { CostFlowNetwork } from './network';

export function columns({ supplies, arcs }: CostNetworkSpec, scale = 1): CostFlowNetwork {
  const bends = arcs.flatMap((arc, at) => arc.bends.map((bend) => [at, ...bend]));
  return {
    nodeCount: supplies.length,
    supplies: supplies.map((supply) => scale * supply),
    tails: arcs.map(({ tail }) => tail),
    heads: arcs.map(({ head }) => head),
    costs: arcs.map(({ cost }) => cost),
    lowerBounds: arcs.map(({ low }) => scale * low),
    capacities: arcs.map(({ high }) => scale * high),
    breakpoints: {
      arcs: bends.map(([arc]) => arc),
      flows: bends.map(([, flow]) => scale * flow),
      costs: bends.map(([, , cost]) => cost),
    },
  };
}
