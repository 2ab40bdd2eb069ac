/** A picture to denoise, as the benchmark programs pass it on. */
import { ModelBuilder, range, type Instance } from '@vcsp/core';

const LABELS = 16;

export type Picture = Record<'costs' | 'neighbours' | 'weights', ArrayLike<number>>;

export function encodePicture({ costs, neighbours, weights }: Picture): Int32Array {
  const words = new Int32Array(2 + costs.length + 3 * weights.length);
  words.set([costs.length, weights.length]);
  words.set(costs, 2);
  words.set(weights, 2 + costs.length);
  words.set(neighbours, 2 + costs.length + weights.length);
  return words;
}

export function decodePicture(words: Int32Array): Picture {
  const [costsEnd, weightsEnd] = [2 + words[0], 2 + words[0] + words[1]];
  return {
    costs: Float64Array.from(words.subarray(2, costsEnd)),
    weights: Float64Array.from(words.subarray(costsEnd, weightsEnd)),
    neighbours: words.subarray(weightsEnd),
  };
}

export function pictureModel({ costs, neighbours, weights }: Picture): Instance {
  const model = new ModelBuilder();
  const scopes = new Int32Array(costs.length / LABELS).map((_, pixel) => pixel);
  model.variables('pixel', scopes.length, range(0, LABELS - 1));
  return model
    .tables({ arity: 1, scopes, costs })
    .differences(neighbours, Math.abs, weights)
    .build();
}
