import type { Proof } from './proof';

export const MAX_ROWS = 200;

/** An answer as the page shows it. */
export interface Outcome {
  readonly summary: string;
  readonly remarks: readonly string[];
  /** The header, and up to `MAX_ROWS` of the `rowCount` rows. */
  readonly table: readonly (readonly (string | number | null)[])[];
  readonly rowCount: number;
  /** To save. */
  readonly files: readonly File[];
  readonly proof: Proof;
}
