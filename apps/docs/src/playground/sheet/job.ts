import {
  readAllocation,
  writeCsv,
  writeJsonModel,
  type AllocationOptions,
  type SheetRows,
} from '@vcsp/formats';
import { allocate, type Allocated } from '@vcsp/solvers';
import { MAX_ROWS, type Outcome } from '../answer/outcome';
import { checkProof } from '../answer/proof';
import { describeProgress, describeResult } from '../answer/wording';
import type { Source } from '../controls/source';
import { drawModel } from '../drawing/draw-model';
import type { Tell } from '../jobs/protocol';

export interface SheetRequest {
  readonly sheet: Source;
  readonly settings: AllocationOptions;
}

const MAX_REMARKS = 20;
const CLASS =
  'An allocation is in the class cross-free-convex, because its options and groups are nested.';

export async function allocateSheet(
  { sheet, settings }: SheetRequest,
  tell: Tell<Outcome>,
): Promise<void> {
  tell({ stage: 'Reading' });
  const allocation = await readAllocation(sheet, settings);
  tell({ stage: 'Solving', notices: allocation.notices });
  const result = allocate(allocation, {
    certificate: true,
    onProgress: (progress) => tell({ summary: describeProgress(progress) }),
  });

  tell({ stage: 'Checking the proof' });
  // The certificate is about the model, so `vcsp verify` needs both.
  const files = [new File([writeJsonModel(result.model)], 'model.json')];
  if (result.status === 'infeasible') {
    const remarks = abridged(result.shortages.map(({ message }) => message));
    tell({ summary: 'Infeasible: no allocation meets every limit.', remarks });
  } else if ('placements' in result) {
    const noun = allocation.sense === 'maximise' ? 'Score' : 'Cost';
    const rows = rowsOf(result, noun.toLowerCase());
    tell({
      summary: describeResult(result, noun),
      remarks: [...describePlacements(result), CLASS],
      table: rows.slice(0, MAX_ROWS + 1),
      rowCount: result.placements.length,
    });
    // Without a byte-order mark, Excel reads accents in the machine's code page.
    files.unshift(new File(['\uFEFF', writeCsv(rows)], 'allocation.csv'));
  }
  tell({ files, proof: checkProof(result.model, result) });
  tell({ drawings: drawModel(result.model, undefined, []) });
}

function rowsOf({ placements }: Allocated, amount: string): SheetRows {
  const rows = placements.map(({ item, option, rank, cost }) => [
    item,
    option,
    rank,
    cost === null || typeof cost === 'number' ? cost : String(cost),
  ]);
  return [['item', 'option', 'rank', amount], ...rows];
}

function describePlacements({ histogram, placements, overCapacity }: Allocated): string[] {
  const ranks = histogram.flatMap((count, at) =>
    count > 0 ? [`${count} got rank ${at + 1}`] : [],
  );
  const without = placements.filter(({ option }) => option === null).length;
  if (without > 0) ranks.push(`${without} went without`);
  const over = overCapacity.map(({ name, count }) => `${name} is over capacity by ${count}.`);
  return [`${ranks.join(', ')}.`, ...abridged(over)];
}

function abridged(remarks: readonly string[]): readonly string[] {
  const more = remarks.length - MAX_REMARKS;
  return more > 0 ? [...remarks.slice(0, MAX_REMARKS), `And ${more} more.`] : remarks;
}
