import type { Instance } from '@vcsp/core';
import { solve, type SolveResult } from '@vcsp/solvers';
import type { Tell } from '../jobs/protocol';
import { checkProof, type Proof } from './proof';
import { describeProgress, describeResult } from './wording';

export interface Outcome {
  readonly summary: string;
  /** The header, and as many rows as are shown. */
  readonly table: readonly (readonly string[])[];
  readonly rowCount: number;
  readonly answerFile: File;
  readonly proof: Proof;
}

export const MAX_ROWS = 200;

export function solveAndCheck(instance: Instance, tell: Tell<Outcome>): SolveResult {
  const { variables } = instance;
  const rowsOf = (positions: Int32Array | undefined): Partial<Outcome> | undefined =>
    positions && {
      rowCount: variables.count,
      table: [
        ['Variable', 'Value'],
        ...Array.from(positions.subarray(0, MAX_ROWS), (position, variable) => [
          variables.name(variable),
          String(variables.domain(variable).valueAt(position)),
        ]),
      ],
    };

  tell({ stage: 'Solving' });
  const result = solve(instance, {
    onProgress: (progress) =>
      tell({ summary: describeProgress(progress), ...rowsOf(progress.positions) }),
  });
  tell({ stage: 'Checking the proof', summary: describeResult(result) });
  if ('positions' in result) {
    const { status, cost, bound, methods, tolerance, assignment, positions } = result;
    const text = JSON.stringify({ status, cost, bound, assignment, methods, tolerance });
    tell({ ...rowsOf(positions), answerFile: new File([text], 'answer.json') });
  }
  tell({ proof: checkProof(instance, result) });
  return result;
}
