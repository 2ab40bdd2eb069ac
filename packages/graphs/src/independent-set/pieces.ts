/**
 * The three ways to reduce a heaviest independent set to those of induced subgraphs. Each is a
 * generator that yields a piece and is resumed with its solution, so that nothing recurses.
 */
import type { Adjacency } from '../adjacency';
import type { Atom } from '../decomposition/atoms';
import { representatives } from '../decomposition/modules';

export interface Piece {
  readonly graph: Adjacency;
  readonly weights: Float64Array;
  /** If no set weighs this much, any will do as the solution. */
  readonly need: number;
  /** A bound on how many pieces like it the clique separators above it ask for. */
  readonly copies: number;
}

export type Recipe = Generator<Piece, number[], number[]>;

export function weightOf(weights: Float64Array, nodes: readonly number[]): number {
  return nodes.reduce((sum, node) => sum + weights[node], 0);
}

/** The nodes rise. */
function restrict({ graph, weights, copies }: Piece, nodes: Int32Array, need = 0): Piece {
  const own = new Float64Array(nodes.length).map((_, at) => weights[nodes[at]]);
  return { graph: graph.induced(nodes), weights: own, need, copies };
}

/** A piece with the numbers that its nodes have in the larger one. */
interface Part {
  readonly piece: Piece;
  readonly nodes: Int32Array;
}

/** Parts are cut out at once, so that the larger graph can be let go while they wait. */
function cutOut(whole: Piece, sets: readonly Int32Array[]): Part[] {
  return sets.map((nodes) => ({ piece: restrict(whole, nodes), nodes }));
}

function* solvePart({ piece, nodes }: Part, need = 0): Recipe {
  return (yield { ...piece, need }).map((node) => nodes[node]);
}

/** No edge joins two of the sets. Nodes outside them are left out. */
export function overComponents(whole: Piece, sets: Int32Array[]): Recipe {
  sets.sort((a, b) => b.length - a.length);
  return addUp(cutOut(whole, sets), whole.weights, whole.need);
}

function* addUp(parts: Part[], weights: Float64Array, need: number): Recipe {
  const solutions: number[][] = [];
  for (let part = parts.pop(); part; part = parts.pop()) {
    const solution = yield* solvePart(part, parts.length === 0 ? need : 0);
    need -= weightOf(weights, solution);
    solutions.push(solution);
  }
  return solutions.flat();
}

/** Each module becomes one node, with the weight of its heaviest set. */
export function overModules(whole: Piece, modules: readonly Int32Array[]): Recipe {
  const [quotient] = cutOut(whole, [representatives(whole.graph.nodeCount, modules)]);
  return substitute(cutOut(whole, modules), quotient, whole.weights.slice(), whole.need);
}

function* substitute(modules: Part[], quotient: Part, weights: Float64Array, need: number): Recipe {
  const standsFor = new Map<number, number[]>();
  for (let module = modules.pop(); module; module = modules.pop()) {
    const [representative] = module.nodes;
    const solution = yield* solvePart(module);
    standsFor.set(representative, solution);
    weights[representative] = weightOf(weights, solution);
  }
  quotient.nodes.forEach((node, at) => (quotient.piece.weights[at] = weights[node]));
  return (yield* solvePart(quotient, need)).flatMap((node) => standsFor.get(node) ?? node);
}

/**
 * Tarjan's method. An independent set holds at most one node of an atom's clique, so the atom is
 * solved for each case, and each such node is charged what it would lose there.
 */
export function* overAtoms(whole: Piece, atoms: readonly Atom[]): Recipe {
  const { graph } = whole;
  const weights = whole.weights.slice();
  const cases: Map<number, number[]>[] = [];
  let { need } = whole;
  for (const { inner, clique } of atoms) {
    const scope = { ...whole, weights, copies: whole.copies * (clique.length + 1) };
    const solve = (nodes: Int32Array): Recipe =>
      solvePart({ piece: restrict(scope, nodes), nodes }, clique.length === 0 ? need : 0);
    const free = yield* solve(inner);
    const beside = new Map([[-1, free]]);
    for (const node of clique) {
      if (weights[node] <= 0 || !free.some((other) => graph.has(node, other))) continue;
      const rest = yield* solve(inner.filter((other) => !graph.has(node, other)));
      weights[node] -= weightOf(weights, free) - weightOf(weights, rest);
      beside.set(node, rest);
    }
    need -= weightOf(weights, free);
    cases.push(beside);
  }
  const chosen = new Set<number>();
  for (let at = atoms.length - 1; at >= 0; at--) {
    const holder = atoms[at].clique.find((node) => chosen.has(node) && cases[at].has(node));
    for (const node of cases[at].get(holder ?? -1) ?? []) chosen.add(node);
  }
  return [...chosen];
}
