import type { Instance } from '@vcsp/core';
import type { ClassReport } from '@vcsp/solvers';
import { drawCut } from './cut-network';
import type { Drawing } from './drawing';
import { drawMicroStructure } from './micro-structure';
import { drawSets } from './set-tree';

const MAX_VALUES = 48;
const MAX_TERMS = 400;

/** All the drawings that suit a model. A large one has none. */
export function drawModel(
  instance: Instance,
  positions: Int32Array | undefined,
  classes: readonly ClassReport[],
): Drawing[] {
  const values = instance.sizes.reduce((sum, size) => sum + size, 0);
  if (values > MAX_VALUES || instance.terms.count > MAX_TERMS) return [];
  const note =
    instance.sense === 'maximise'
      ? ' The model maximises, so these costs are its values negated.'
      : '';
  const graphs = [...drawCut(instance), ...drawSets(instance)];
  return [
    ...graphs.map((drawing) => ({ ...drawing, caption: drawing.caption + note })),
    ...drawMicroStructure(instance, positions, classes),
  ];
}
