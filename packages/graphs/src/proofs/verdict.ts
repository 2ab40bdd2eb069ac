/** What the checks share. They use none of the algorithms' code, and add in big integers. */

/** `value` is worked out from the graph. A proof that there is no solution has none. */
export type GraphVerification =
  | { readonly status: 'valid'; readonly value?: number }
  | { readonly status: 'rejected'; readonly reason: string };

class Rejection extends Error {}

export function demand(holds: boolean, reason: string, at?: number): asserts holds {
  if (!holds) throw new Rejection(reason.replace('#', String(at)));
}

export function whole(amount: number, reason: string, at?: number): bigint {
  demand(Number.isInteger(amount), `${reason} is not a whole number`, at);
  return BigInt(amount);
}

export function judge(check: () => bigint | undefined): GraphVerification {
  try {
    const value = check();
    if (value === undefined) return { status: 'valid' };
    demand(Number.isSafeInteger(Number(value)), 'its value is past 2^53');
    return { status: 'valid', value: Number(value) };
  } catch (error) {
    if (error instanceof Rejection) return { status: 'rejected', reason: error.message };
    throw error;
  }
}
