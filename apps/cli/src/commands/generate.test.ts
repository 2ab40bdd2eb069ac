import { expect, it } from 'vitest';
import { json, vcsp } from '../command.fixture';

const { families } = json(['generate']) as { families: { name: string; writes: string }[] };
const methods: Record<string, string | undefined> = {
  segmentation: 'min-cut',
  denoise: 'min-cut',
  cubic: 'min-cut',
  submodular: 'submodular-flow',
  'submodular-labels': 'submodular-flow',
  scheduling: 'convex-flow',
  courses: 'convex-flow',
  pairing: 'matching',
  ladder: 'elimination',
};
const readers: Record<string, string[]> = {
  model: ['solve'],
  'p edge': ['graph', 'mincut'],
  'p max': ['graph', 'maxflow'],
  'p cnf': ['reduce', '3sat-laminar'],
};

it.each(families)('writes $name for the other commands', ({ name, writes }) => {
  const result = json([...readers[writes], '-'], vcsp(['generate', name]).stdout);
  expect(result).toMatchObject({ exit: 0, ...(methods[name] && { methods: [methods[name]] }) });
});

it('gives the same example for the same seed, in either format', () => {
  const [first, again, other] = ['7', '7', '8'].map(
    (seed) => vcsp(['generate', 'cubic', '--seed', seed]).stdout,
  );
  expect([again === first, other === first]).toEqual([true, false]);
  vcsp(['generate', 'cubic', '--seed', '7', '-o', 'cubic.wcsp']);
  expect(json(['solve', 'cubic.wcsp']).cost).toBe(json(['solve', '-'], first).cost);
});

it.each([
  [['nothing'], 'there is no family "nothing"'],
  [['courses', '--size', '3'], 'must be 64 or more'],
  [['segmentation', '--size', '100000'], 'too large to build; the most is 845'],
  [['graph', '--json'], 'does not take --json'],
  [['graph', '--seed', 'x'], 'Give a whole number'],
])('refuses %j', (args, message) => {
  expect(vcsp(['generate', ...args])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message) as string,
  });
});
