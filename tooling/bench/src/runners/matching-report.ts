/** Up to this many nodes, a first call is mostly the engine's warming up, so a later one is timed too. */
const SMALL = 5000;
const WARM_CALL = 6;

/** Times a function that returns the weight of a heaviest matching, and prints the measurement. */
export function reportMatching(nodeCount: number, match: () => number): void {
  const calls = Array.from({ length: nodeCount <= SMALL ? WARM_CALL : 1 }, () => {
    const start = performance.now();
    return { value: match(), seconds: (performance.now() - start) / 1000 };
  });
  const warm = calls.at(WARM_CALL - 1);
  const remark = warm && `call ${WARM_CALL} takes ${warm.seconds.toFixed(4)} s`;
  console.log(JSON.stringify({ ...calls[0], remark }));
}
