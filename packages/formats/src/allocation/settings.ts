import type { Cost, Sense } from '@vcsp/core';
import type { DecimalMark } from '../sheets/numbers';
import type { SheetSource } from '../sheets/read-sheet';

export type SheetLayout = 'matrix' | 'ranked';

export interface AllocationOptions {
  /** A row for each option: its name and capacity, and perhaps a minimum, a price and a group. */
  readonly options?: SheetSource;
  /** The same for each group. */
  readonly groups?: SheetSource;
  /** Of an option for which none is given. Default: 1. */
  readonly capacity?: number;
  /** The cost of leaving an item without an option. Default: none may go without. */
  readonly unassigned?: Cost;
  /** `maximise` reads a matrix as scores. Default: `minimise`. */
  readonly sense?: Sense;
  /** A ranked choice costs its position to this power, a whole number from 1 to 10. Default: 1. */
  readonly power?: number;
  /** Default: by the content, as for the next two. */
  readonly layout?: SheetLayout;
  /** Whether the sheet of the items has a header. */
  readonly header?: boolean;
  /** The titles or letters of the columns that name the items. With none, they are numbered from 1. */
  readonly names?: readonly string[];
  /** The titles or letters of columns to pass over. */
  readonly ignore?: readonly string[];
  /** For text such as `1,234`. Default: by the sheet's other numbers, or its separator. */
  readonly decimal?: DecimalMark;
  /** Of text without a byte-order mark, such as `windows-1251`. Default: UTF-8, or else Windows-1252. */
  readonly encoding?: string;
}
