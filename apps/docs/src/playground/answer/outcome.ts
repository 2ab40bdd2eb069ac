import type { Drawing } from '../drawing/drawing';
import type { Proof } from './proof';

export const MAX_ROWS = 200;

/** An answer as the page shows it. */
export interface Outcome {
  /** What the reader passed over or assumed. */
  readonly notices: readonly string[];
  readonly summary: string;
  readonly remarks: readonly string[];
  /** The header, and up to `MAX_ROWS` of the `rowCount` rows. */
  readonly table: readonly (readonly (string | number | null)[])[];
  readonly rowCount: number;
  /** To save. */
  readonly files: readonly File[];
  readonly proof: Proof;
  readonly drawings: readonly Drawing[];
}
