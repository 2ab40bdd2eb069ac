import { exactRangeError } from '@vcsp/core';
import { GraphError, type Limits } from '@vcsp/graphs';

/**
 * Runs a graph algorithm on a reduction's target, whose bounds lie `offset` below the network's. Where
 * the target is a maximum its bounds are of no use, so give an offset of −Infinity.
 */
export function runOnTarget<T>(offset: number, limits: Limits, run: (limits: Limits) => T): T {
  const { onProgress } = limits;
  try {
    return run({
      ...limits,
      onProgress:
        onProgress && (({ seconds, bound }) => onProgress({ seconds, bound: offset + bound })),
    });
  } catch (error) {
    throw error instanceof GraphError && error.code === 'range' ? exactRangeError() : error;
  }
}
