import type { Instance } from '@vcsp/core';
import { recogniseSubmodular } from '@vcsp/recognisers';
import { submodularToCut } from '@vcsp/reductions';
import { NetworkFile } from './network-file';

/** Stands for infinity in a peer's 32-bit capacities. */
const WIDE = 2 ** 29;

/** The graph that we solve for a submodular model, whose optimum is `offset` more than its flow. */
export function cutGraphOf(instance: Instance): { words: Int32Array; offset: number } {
  const verdict = recogniseSubmodular(instance);
  if (verdict.status !== 'in') throw new Error('the model is not submodular');
  const { target, relation } = submodularToCut(verdict.structure);
  const { nodeCount, source, sink, tails, heads, capacities, reverseCapacities } = target;
  const file = new NetworkFile();
  for (let arc = 0; arc < tails.length; arc++)
    file.add(
      tails[arc],
      heads[arc],
      Math.min(WIDE, capacities[arc]),
      Math.min(WIDE, reverseCapacities?.[arc] ?? 0),
    );
  return { words: file.encode(nodeCount, source, sink), offset: relation.offset };
}
