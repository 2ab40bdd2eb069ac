import * as core from '@vcsp/core';
import * as graphs from '@vcsp/graphs';
import * as recognisers from '@vcsp/recognisers';
import * as reductions from '@vcsp/reductions';
import * as solvers from '@vcsp/solvers';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';

it('the tables of results name only functions that are exported', () => {
  const [tables] = readFileSync(join(import.meta.dirname, '../../papers.md'), 'utf8').split(
    '## Corrections',
  );
  const named = [...tables.matchAll(/`(\w+)`/g)].map(([, name]) => name);
  const exported = [core, graphs, recognisers, reductions, solvers].flatMap((own) =>
    Object.keys(own),
  );
  expect(named).toContain('submodularToCut');
  expect(named.filter((name) => !exported.includes(name))).toEqual([]);
});
