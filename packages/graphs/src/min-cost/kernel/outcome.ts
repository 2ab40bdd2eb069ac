/** Where some pivots have left the simplex. */
export const RUNNING = 0;
export const OPTIMAL = 1;
/** The entering segment closes a negative cycle that nothing limits. */
export const UNBOUNDED = 2;
