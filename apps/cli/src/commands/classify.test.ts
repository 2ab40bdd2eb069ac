import { expect, it } from 'vitest';
import { json, vcsp } from '../command.fixture';
import { RING, TIMETABLE, TRIANGLE } from '../models.fixture';

it('says in, or out with the four cells', () => {
  expect(vcsp(['classify', TIMETABLE]).stdout).toContain(
    '4 variables, 6 terms, 1 independent part\nsubmodular: in\njoint-winner: out\n',
  );
  expect(vcsp(['classify', '-'], TRIANGLE).stdout).toContain(
    'submodular: out\n  on "0" and "1", f(0, 0) + f(1, 1) = 1 + 1 is more than f(0, 1) + f(1, 0) = 0 + 0\n',
  );
  expect(json(['classify', '-'], TRIANGLE)).toMatchObject({
    exit: 0,
    classes: expect.arrayContaining(
      ['submodular', 'joint-winner', 'cross-free-convex'].map(
        (name) => expect.objectContaining({ class: name, status: 'out' }) as object,
      ),
    ) as object,
  });
});

it('gives orders and types of triangle, and never calls the model hard', () => {
  const { stdout } = vcsp(['classify', '-'], RING);
  expect(stdout).toMatch(/^nested: in\n {2}in the order ("\d", ){6}"\d"$/m);
  expect(stdout).toContain('Triangles as Max-CSP: {0, <, >}; these types alone guarantee nothing');
  expect(stdout).toContain('NP-hard families of models, and in easy models too');
  expect(json(['classify', '-'], RING)).toMatchObject({
    triangles: {
      status: 'complete',
      schemes: ['max-csp', 'order', 'minimum', 'maximum'].map((scheme) => ({
        scheme,
        family: 'np-hard',
      })),
    },
  });
});

it('names the nearest class', () => {
  expect(vcsp(['classify', '-'], vcsp(['generate', 'spoilt-scheduling']).stdout).stdout).toMatch(
    /Nearest class: joint-winner, which holds the model without 2 terms.\n {2}term \d+, line \d+: a table on /,
  );
});
