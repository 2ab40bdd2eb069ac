import { CompiledKernel } from '../kernels/compiled-kernel';
import { scriptEngine } from '../kernels/engine';
import { Watch, type Limits } from '../limits';
import { checkNetwork } from './check-network';
import * as kernel from './kernel';
import { COMPILED } from './kernel/compiled';
import type { CostFlowNetwork } from './network';
import type { MinCostFlowResult } from './result';
import { runSimplex } from './run-simplex';

/**
 * The nodes, arcs and breakpoints for which WebAssembly is used. Fewer are solved before it is set up, and
 * more might not fit its 32-bit addresses.
 */
const COMPILED_SIZES = { least: 2 ** 8, most: 2 ** 24 };

const compiled = /* @__PURE__ */ new CompiledKernel<typeof kernel>(COMPILED);

/**
 * The cheapest flow that meets the supplies and bounds. The network's arrays are neither changed
 * nor kept.
 *
 * @throws GraphError for a malformed network, or one whose sums could pass 2^53.
 */
export function minCostFlow(network: CostFlowNetwork, limits: Limits = {}): MinCostFlowResult {
  const watch = new Watch(limits);
  checkNetwork(network);
  const size = network.nodeCount + network.tails.length + (network.breakpoints?.arcs.length ?? 0);
  const suits = size >= COMPILED_SIZES.least && size <= COMPILED_SIZES.most;
  const result = suits ? compiled.run((engine) => runSimplex(engine, network, watch)) : undefined;
  return result ?? runSimplex(scriptEngine(kernel), network, watch);
}
