import type { TriangleScheme } from '@vcsp/recognisers';
import { describe, expect, it } from 'vitest';
import { latticeOf } from './lattice';
import { isWithin, SCHEMES } from './schemes';

describe.each(Object.keys(SCHEMES) as TriangleScheme[])('the %s lattice', (scheme) => {
  const { nodes, links } = latticeOf(scheme);

  it('is a cube of four dimensions', () => {
    expect([nodes.length, links.length]).toEqual([16, 32]);
  });

  it('has a class for just the tractable sets, and a reduction for just the others', () => {
    const { classes, problems } = SCHEMES[scheme];
    for (const { types, isTractable } of nodes) {
      expect(classes.some((own) => isWithin(types, own.types))).toBe(isTractable);
      expect(problems.some((own) => isWithin(own.types, types))).toBe(!isTractable);
    }
  });
});
