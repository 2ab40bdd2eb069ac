import { arityOf, sortIntoBuckets, type CostNetwork } from '@vcsp/core';
import { MinHeap } from './min-heap';

/**
 * The direction in which the search moves costs: towards the variables that it is likely to settle first.
 * Each next one has the tightest terms for its number of values, where those that it shares with the
 * earlier ones count twice.
 */
export function directionalOrder(network: CostNetwork): Int32Array {
  const { sizes, terms } = network;
  const { scopes, scopeStart } = terms;
  const tightness = tightnessOf(network);
  const termOf = new Int32Array(scopeStart[terms.count]);
  const total = new Float64Array(sizes.length);
  for (let term = 0; term < terms.count; term++) {
    for (let at = scopeStart[term]; at < scopeStart[term + 1]; at++) {
      termOf[at] = term;
      total[scopes[at]] += tightness[term];
    }
  }
  const around = sortIntoBuckets(scopes.subarray(0, termOf.length), sizes.length);
  const pull = total.map((own, x) => own / sizes[x]);
  const heap = new MinHeap<number>();
  pull.forEach((own, x) => heap.push(-own, x));
  const order = new Int32Array(sizes.length);
  const isPlaced = new Uint8Array(sizes.length);
  const isSpent = new Uint8Array(terms.count);
  for (let count = 0; count < order.length;) {
    const x = heap.pop();
    if (isPlaced[x] === 1) continue;
    isPlaced[(order[count++] = x)] = 1;
    for (let slot = around.start[x]; slot < around.start[x + 1]; slot++) {
      const term = termOf[around.items[slot]];
      if (isSpent[term] === 1) continue;
      isSpent[term] = 1;
      for (let at = scopeStart[term]; at < scopeStart[term + 1]; at++) {
        const y = scopes[at];
        if (isPlaced[y] === 0) heap.push(-(pull[y] += tightness[term] / sizes[y]), y);
      }
    }
  }
  return order;
}

/** By term on two or more variables: the spread of its stored costs. A forbidden one counts as the mean spread. */
function tightnessOf({ terms, functions }: CostNetwork): Float64Array {
  const { costs, costStart, costEnd } = functions;
  const spread = new Float64Array(functions.count);
  const forbids = new Uint8Array(functions.count);
  for (let fn = 0; fn < functions.count; fn++) {
    let [least, sum, count] = [Infinity, 0, 0];
    for (let at = costStart[fn]; at < costEnd[fn]; at++) {
      if (costs[at] === Infinity) forbids[fn] = 1;
      else [least, sum, count] = [Math.min(least, costs[at]), sum + costs[at], count + 1];
    }
    spread[fn] = count > 0 ? sum / count - least : 0;
  }
  const soft = terms.weight.map((weight, term) => weight * spread[terms.fn[term]]);
  const hard = 1 + (2 * soft.reduce((sum, own) => sum + own, 0)) / soft.length;
  return soft.map((own, term) =>
    arityOf(terms, term) < 2 ? 0 : own + hard * forbids[terms.fn[term]],
  );
}
