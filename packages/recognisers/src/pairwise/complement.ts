import { markNeighbours, type ChoiceGraph } from './cost-graph';

/**
 * The components of the graph that joins choices of different variables which are not neighbours.
 * Its edges are never listed: each step takes a choice, or is paid for by an edge or a value.
 */
export class ComplementSearch {
  private readonly marks: Int32Array;
  private readonly stack: Int32Array;

  constructor(
    private readonly graph: ChoiceGraph,
    private readonly variable: Int32Array,
  ) {
    this.marks = new Int32Array(variable.length).fill(-1);
    this.stack = new Int32Array(variable.length);
  }

  /**
   * Among these choices, whose array is used up. `reach` is called once for each, after the choice
   * that it was reached from, which is itself for the first of a component.
   */
  run(unreached: Int32Array, reach: (choice: number, from: number) => void): void {
    const { marks, stack, variable } = this;
    /** Once all that are left belong to one variable, its own choices need not look through them. */
    let lone = -1;
    for (let left = unreached.length; left > 0;) {
      stack[0] = unreached[--left];
      reach(stack[0], stack[0]);
      for (let depth = 1; depth > 0 && left > 0;) {
        const p = stack[--depth];
        if (variable[p] === lone) continue;
        markNeighbours(this.graph, p, marks);
        let hasOthers = false;
        for (let at = left - 1; at >= 0; at--) {
          const q = unreached[at];
          if (variable[q] === variable[p]) continue;
          if (marks[q] === p) {
            hasOthers = true;
            continue;
          }
          reach((stack[depth++] = q), p);
          unreached[at] = unreached[--left];
        }
        if (!hasOthers) lone = variable[p];
      }
    }
  }
}
