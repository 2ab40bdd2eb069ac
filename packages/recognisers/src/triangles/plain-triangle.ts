import { markNeighbours, type ChoiceGraph } from '../pairwise/cost-graph';

/** Three of the first `count` choices, of different variables, of which no two are neighbours. */
export function findPlainTriangle(
  graph: ChoiceGraph,
  variable: Int32Array,
  count: number,
  maxSteps: number,
): number[] | 'none' | 'undecided' {
  const marks = new Int32Array(variable.length).fill(-1);
  const strangers = new Int32Array(count);
  for (let p = 0, others = 0, steps = 0; p < count; p++) {
    while (others < count && variable[others] <= variable[p]) others++;
    if (others === count || variable[others] === variable[count - 1]) break;
    if ((steps += count - others) > maxSteps) return 'undecided';
    markNeighbours(graph, p, marks);
    let length = 0;
    for (let q = others; q < count; q++) {
      if (marks[q] !== p) strangers[length++] = q;
    }
    for (
      let at = 0;
      at < length && variable[strangers[at]] < variable[strangers[length - 1]];
      at++
    ) {
      const q = strangers[at];
      markNeighbours(graph, q, marks);
      for (let later = at + 1; later < length; later++) {
        const r = strangers[later];
        if (marks[r] !== q && variable[r] !== variable[q]) return [p, q, r];
      }
      steps += length - at + graph.start[q + 1] - graph.start[q];
      if (steps > maxSteps) return 'undecided';
    }
  }
  return 'none';
}
