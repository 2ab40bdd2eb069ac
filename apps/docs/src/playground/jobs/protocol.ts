/** A job runs in a worker, and fills in its report piece by piece. */
export type Tell<Report> = (piece: Partial<Report & Activity>) => void;

export interface Activity {
  /** What the job is doing, in a few words. */
  readonly stage: string;
}

export type Message<Report> =
  | { readonly kind: 'piece'; readonly piece: Partial<Report & Activity> }
  | { readonly kind: 'done' }
  | { readonly kind: 'failed'; readonly reason: string };
