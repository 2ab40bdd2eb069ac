/**
 * From a finished pseudoflow to a flow. Excesses go back to the supply they came from, which is
 * another run of the solver; deficits go back to their demand by the same steps on the transpose.
 */
import { isBackward, isDemand, LOOP, terminalNode, type Amounts, type Layout } from './layout';
import type { Pins, Side } from './pins';
import { Pseudoflow } from './pseudoflow';
import type { FlowState } from './state';

export function recoverFlows(state: FlowState): Float64Array {
  const { layout, capacity } = state;
  const { place, twoWay } = layout;
  let residual: Amounts = state.residual.slice();
  const flows = new Float64Array(place.length);

  const supplied = returnImbalance(state, residual, 'source');
  transpose(layout, residual);
  const demanded = returnImbalance(state, residual, 'sink');
  transpose(layout, residual);

  // Finite terminal arcs take what they can; what is left of a node's share runs on infinite arcs.
  for (let arc = 0; arc < place.length; arc++) {
    const code = place[arc];
    if (code >= 0 || code === LOOP) continue;
    const node = terminalNode(code);
    const left = isDemand(code) ? demanded : supplied;
    flows[arc] = node === layout.sink ? capacity[arc] : Math.min(capacity[arc], left[node]);
    left[node] -= flows[arc];
  }
  if (state.pins) {
    // Flow on these arcs may pass their stand-in capacity, and with it the array's range.
    residual = Float64Array.from(residual);
    feedPins(layout, state.pins[0], 'source', supplied, residual, flows);
    feedPins(layout, state.pins[1], 'sink', demanded, residual, flows);
  }

  for (let arc = 0; arc < place.length; arc++) {
    if (place[arc] >= 0) {
      const net = capacity[arc] - residual[place[arc]];
      flows[arc] = twoWay ? net : Math.max(0, net);
    } else if (flows[arc] > 0 && isBackward(place[arc])) {
      flows[arc] = -flows[arc];
    }
  }
  return flows;
}

/** Returns, by node, the flow that remains between it and the terminal. */
function returnImbalance(state: FlowState, residual: Amounts, side: Side): Float64Array {
  const { layout, capacity, excess } = state;
  const { place } = layout;
  const atSink = side === 'sink';
  const balance = new Float64Array(excess.length);
  for (let node = 0; node < excess.length; node++)
    balance[node] = Math.max(0, atSink ? -excess[node] : excess[node]);
  for (let arc = 0; arc < place.length; arc++) {
    const code = place[arc];
    if (code < 0 && code !== LOOP && isDemand(code) === atSink)
      balance[terminalNode(code)] -= capacity[arc];
  }
  const pins = state.pins?.[atSink ? 1 : 0];
  pins?.nodes.forEach((node) => (balance[node] -= pins.amount[node]));
  new Pseudoflow(layout, residual, balance).run(() => false);
  for (let node = 0; node < balance.length; node++) balance[node] = Math.abs(balance[node]);
  return balance;
}

function transpose({ sister }: Layout, residual: Amounts): void {
  for (let slot = 0; slot < sister.length; slot++) {
    if (sister[slot] < slot) continue;
    const forward = residual[slot];
    residual[slot] = residual[sister[slot]];
    residual[sister[slot]] = forward;
  }
}

/** Routes each pinned node's share along the tree of infinite arcs that reached it. */
function feedPins(
  { head, sister }: Layout,
  { nodes, via }: Pins,
  side: Side,
  share: Float64Array,
  residual: Amounts,
  flows: Float64Array,
): void {
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index];
    const step = via[node];
    if (step < 0) {
      flows[~step] += share[node];
      continue;
    }
    const along = side === 'source' ? step : sister[step];
    residual[along] -= share[node];
    residual[sister[along]] += share[node];
    share[head[sister[step]]] += share[node];
  }
}
