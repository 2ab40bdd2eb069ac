import type { Allocation } from '@vcsp/core';
import type { SheetSource } from '../sheets/read-sheet';
import type { AllocationOptions, SheetLayout } from './settings';

export interface SheetAllocation extends Allocation {
  readonly layout: SheetLayout;
  /** What was passed over or assumed, each with its file. Show them to the user. */
  readonly notices: readonly string[];
}

/**
 * Reads who may get what from a cost matrix or from ranked choices, for `allocate`. The code that reads
 * sheets is loaded by the first call.
 *
 * @throws FormatError, which names the file and the cell.
 */
export async function readAllocation(
  sheet: SheetSource,
  options: AllocationOptions = {},
): Promise<SheetAllocation> {
  const { assemble } = await import('./assemble');
  return assemble(sheet, options);
}
