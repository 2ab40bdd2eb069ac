/** Networks made from some of another. */
import { arityOf, FunctionKind, type CostFunctions, type CostNetwork } from './network';
import { costsOf, keysOf } from './term';

/**
 * Some variables, and some of the terms on those, numbered in the order given. `placeOf` finds a
 * variable in `variables`. Takes time linear in the result, and shares the costs.
 */
export function excerpt(
  network: CostNetwork,
  variables: Int32Array,
  members: Int32Array,
  placeOf: (variable: number) => number,
): CostNetwork {
  const { terms } = network;
  const scopeStart = new Int32Array(members.length + 1);
  members.forEach(
    (term, index) => (scopeStart[index + 1] = scopeStart[index] + arityOf(terms, term)),
  );
  const scopes = new Int32Array(scopeStart[members.length]);
  const fn = new Int32Array(members.length);
  const weight = new Float64Array(members.length);
  const renumbered = new Map<number, number>();
  members.forEach((term, index) => {
    for (let place = 0; place < arityOf(terms, term); place++)
      scopes[scopeStart[index] + place] = placeOf(terms.scopes[terms.scopeStart[term] + place]);
    fn[index] = renumbered.get(terms.fn[term]) ?? renumbered.size;
    renumbered.set(terms.fn[term], fn[index]);
    weight[index] = terms.weight[term];
  });
  const numericOrders = new Map<number, Int32Array>();
  variables.forEach((variable, index) => {
    const order = network.numericOrders.get(variable);
    if (order) numericOrders.set(index, order);
  });
  return {
    sizes: variables.map((variable) => network.sizes[variable]),
    numericOrders,
    terms: { count: members.length, fn, weight, scopeStart, scopes },
    functions: selectFunctions(network.functions, renumbered),
  };
}

function selectFunctions(all: CostFunctions, renumbered: Map<number, number>): CostFunctions {
  const count = renumbered.size;
  const kind = new Uint8Array(count);
  const costStart = new Int32Array(count);
  const costEnd = new Int32Array(count);
  const keyStart = new Int32Array(count);
  renumbered.forEach((now, before) => {
    kind[now] = all.kind[before];
    costStart[now] = all.costStart[before];
    costEnd[now] = all.costEnd[before];
    keyStart[now] = all.keyStart[before];
  });
  return { count, kind, costStart, costEnd, costs: all.costs, keyStart, keys: all.keys };
}

/**
 * A copy of the network with one more unary term on each of these variables. Their costs are `tables`,
 * all zero, and the caller's to fill.
 */
export function withUnaryTerms(
  network: CostNetwork,
  variables: Int32Array,
): { network: CostNetwork; tables: Float64Array[] } {
  const { sizes, terms, functions } = network;
  const arities = new Int32Array(functions.count).fill(-1);
  terms.fn.forEach((fn, term) => (arities[fn] = arityOf(terms, term)));
  const count = functions.count + variables.length;
  const costStart = new Int32Array(count + 1);
  const keyStart = new Int32Array(count + 1);
  const ownKeys = Array.from(arities, (arity, fn) =>
    arity < 0 ? [] : keysOf(functions, fn, arity),
  );
  for (let fn = 0; fn < count; fn++) {
    const added = fn - functions.count;
    const length =
      added < 0 ? functions.costEnd[fn] - functions.costStart[fn] : sizes[variables[added]];
    costStart[fn + 1] = costStart[fn] + length;
    keyStart[fn + 1] = keyStart[fn] + (added < 0 ? ownKeys[fn].length : 1);
  }
  const costs = new Float64Array(costStart[count]);
  const keys = new Int32Array(keyStart[count]);
  ownKeys.forEach((own, fn) => {
    keys.set(own, keyStart[fn]);
    costs.set(costsOf(functions, fn), costStart[fn]);
  });
  variables.forEach(
    (variable, added) => (keys[keyStart[functions.count + added]] = sizes[variable]),
  );

  const extended = <T extends Int32Array | Float64Array | Uint8Array>(
    Type: new (length: number) => T,
    old: T,
    entry: (added: number) => number,
  ): T => {
    const array = new Type(old.length + variables.length);
    array.set(old);
    for (let added = 0; added < variables.length; added++) array[old.length + added] = entry(added);
    return array;
  };
  const scopeEnd = terms.scopeStart[terms.count];
  return {
    network: {
      sizes,
      numericOrders: network.numericOrders,
      terms: {
        count: terms.count + variables.length,
        fn: extended(Int32Array, terms.fn, (added) => functions.count + added),
        weight: extended(Float64Array, terms.weight, () => 1),
        scopeStart: extended(Int32Array, terms.scopeStart, (added) => scopeEnd + added + 1),
        scopes: extended(Int32Array, terms.scopes, (added) => variables[added]),
      },
      functions: {
        count,
        kind: extended(Uint8Array, functions.kind, () => FunctionKind.Dense),
        costStart: costStart.subarray(0, count),
        costEnd: costStart.subarray(1),
        costs,
        keyStart: keyStart.subarray(0, count),
        keys,
      },
    },
    tables: Array.from(variables, (_, added) =>
      costs.subarray(costStart[functions.count + added], costStart[functions.count + added + 1]),
    ),
  };
}

/** The same terms, with 0 for each cost that is not forbidden. */
export function crispNetwork({ sizes, numericOrders, terms, functions }: CostNetwork): CostNetwork {
  const costs = functions.costs.map((cost) => (cost === Infinity ? cost : 0));
  return { sizes, numericOrders, terms, functions: { ...functions, costs } };
}
