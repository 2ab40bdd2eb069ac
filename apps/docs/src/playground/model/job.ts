import { readModel } from '@vcsp/formats';
import { classify, type ClassReport } from '@vcsp/solvers';
import { solveAndCheck, type Outcome } from '../answer/solve-and-check';
import type { Source } from '../controls/source';
import { drawModel } from '../drawing/draw-model';
import type { Drawing } from '../drawing/drawing';
import type { Tell } from '../jobs/protocol';

export interface ModelRequest {
  readonly source: Source;
  readonly evidence?: Source;
  readonly precision?: number;
}

export interface ClassRow {
  readonly name: string;
  readonly status: ClassReport['status'];
  readonly detail: string;
}

export interface ModelReport extends Outcome {
  readonly notices: readonly string[];
  /** Those that hold the model come first. */
  readonly classes: readonly ClassRow[];
  readonly drawings: readonly Drawing[];
}

/** The answer comes first, as testing every class can take longer than solving. */
export async function examineModel(
  { source, evidence, precision }: ModelRequest,
  tell: Tell<ModelReport>,
): Promise<void> {
  tell({ stage: 'Reading' });
  const instance = await readModel(source.input, { file: source.file, evidence, precision });
  tell({ notices: instance.notices });
  const result = solveAndCheck(instance, tell);

  tell({ stage: 'Classifying' });
  const { classes } = classify(instance);
  const rows = classes
    .map(rowOf)
    .sort((a, b) => Number(b.status === 'in') - Number(a.status === 'in'));
  tell({ stage: 'Drawing', classes: rows });
  tell({
    drawings: drawModel(instance, 'positions' in result ? result.positions : undefined, classes),
  });
}

function rowOf(report: ClassReport): ClassRow {
  const detail = report.status === 'in' ? (report.remark ?? '') : report.witness.message;
  return { name: report.class, status: report.status, detail };
}
