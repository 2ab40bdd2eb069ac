import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { example, file, interrupted, json, vcsp } from './command.fixture';

const TIMETABLE = example('timetable.json');
const PIPES = example('pipes.max');

const UAI = 'MARKOV 2 2 2 2 1 0 2 0 1 2 0.3 0.7 4 0.9 0.1 0.1 0.9';
const TRIANGLE = 'odd 3 2 3 9\n2 2 2\n-2 0 1 0 2\n0 0 1\n1 1 1\n2 1 2 0 -1\n2 0 2 0 1 0 0 1\n';
/** Seven variables in a cycle, each of which should differ from the next. */
const RING = `ring 7 2 7 9\n${'2 '.repeat(7)}${[0, 1, 2, 3, 4, 5, 6].map((at) => `\n2 ${at} ${(at + 1) % 7} 0 2 0 0 1 1 1 1`).join('')}`;
/** Arbitrary tables on all the pairs of 60 variables, which no search ends. */
const HARD = file(
  'hard.wcsp',
  [`hard 60 8 1770 99999`, '8 '.repeat(60), ...tablesOnPairs(60, 8)].join('\n'),
);
const seconds = expect.any(Number) as number;

function tablesOnPairs(count: number, size: number) {
  const upTo = (length: number) => [...Array(length).keys()];
  return upTo(count).flatMap((x) =>
    upTo(x).map((y) => {
      const cells = upTo(size).flatMap((a) =>
        upTo(size).map((b) => `${a} ${b} ${(a * x + b * y + a * b + x * y) % 11}`),
      );
      return `2 ${x} ${y} 0 ${cells.length} ${cells.join(' ')}`;
    }),
  );
}

describe('vcsp solve', () => {
  it('prints the answer for people, and as JSON', () => {
    expect(vcsp(['solve', TIMETABLE])).toEqual({
      status: 0,
      stdout:
        'Cost 2.5, proved optimal by a minimum cut.\n\nkeynote = 10\ntutorial = 12\nlunch = 13\npanel = 14\n',
      stderr: '',
    });
    expect(json(['solve', TIMETABLE, '--method', 'min-cut'])).toEqual({
      exit: 0,
      status: 'optimal',
      cost: '2.5',
      bound: '2.5',
      assignment: { keynote: 10, tutorial: 12, lunch: 13, panel: 14 },
      methods: ['min-cut'],
      tolerance: 0,
      seconds: { read: seconds, recognise: seconds, solve: seconds },
    });
  });

  it('shows a rounded cost with its tolerance, at the precision asked for', () => {
    expect(vcsp(['solve', '-'], UAI).stdout).toMatch(
      /^Cost 0.4620, proved.*\n.*the optimum is 0.46203546 ± /,
    );
    expect(json(['solve', '-', '--precision', '1'], UAI)).toMatchObject({ cost: '0.5' });
  });

  it('takes evidence from a flag, or from beside the model with a notice', () => {
    const model = file('net.uai.gz', gzipSync(UAI));
    file('net.evid', '1 1 0');
    expect(vcsp(['solve', model]).stderr).toContain('using the evidence in net.evid');
    expect(json(['solve', model])).toMatchObject({ assignment: { 0: 0, 1: 0 } });
    expect(json(['solve', model, '--no-evidence'])).toMatchObject({ assignment: { 0: 1, 1: 1 } });
    expect(json(['solve', model, '--evidence', file('other', '2 0 1 1 0')])).toMatchObject({
      assignment: { 0: 1, 1: 0 },
    });
  });

  it('exits 0 when infeasibility is proved, and 3 when nothing is', () => {
    expect(vcsp(['solve', '-'], 'none 1 2 1 5\n2\n1 0 5 0')).toMatchObject({
      status: 0,
      stdout: 'Infeasible: this term forbids every assignment.\n  term 0, line 3: a table on "0"\n',
    });
    expect(json(['solve', '-', '--method', 'min-cut'], RING)).toMatchObject({
      exit: 3,
      status: 'unknown',
      reason: {
        classes: [{ status: 'out', witness: { kind: 'four-cells', variables: ['0', '1'] } }],
      },
    });
    expect(json(['solve', '-'], RING)).toMatchObject({
      exit: 0,
      cost: '1',
      methods: ['elimination'],
    });
    expect(json(['solve', TIMETABLE, '--time-limit', '0'])).toMatchObject({
      exit: 3,
      status: 'unknown',
      bound: '0',
    });
  });

  it('searches what fits no class, or what it is told to', () => {
    for (const flags of [
      ['--memory-limit', '0'],
      ['--method', 'search'],
    ]) {
      expect(json(['solve', '-', ...flags], RING)).toMatchObject({
        exit: 0,
        cost: '1',
        methods: expect.arrayContaining(['search']) as string[],
      });
    }
  });

  it('prints the best answer so far at a time limit', () => {
    const { status, stdout } = vcsp(['solve', HARD, '--time-limit', '3']);
    expect(status).toBe(3);
    expect(stdout).toMatch(
      /^Cost \d+, not proved optimal: stopped at the time limit.\nNo total is better than \d+, a gap of /,
    );
  });

  it('does the same at Ctrl-C, after a live line', async () => {
    const { status, stdout, stderr } = await interrupted(['solve', HARD, '--json'], 'gap');
    expect(stderr).toMatch(/ s {3}cost \d+ {3}bound \d+ {3}gap [\d.]+%/);
    expect([status, JSON.parse(stdout)]).toMatchObject([
      3,
      { status: 'feasible', assignment: { 59: expect.any(Number) as number } },
    ]);
  });

  it('keeps control characters in names from reaching the terminal', () => {
    const name = '\u001b[2J\u009b\n';
    const model = JSON.stringify({
      format: 'vcsp-model',
      version: 1,
      variables: [{ name, values: [name] }],
      terms: [],
    });
    expect(vcsp(['solve', '-'], model).stdout).toContain('\\u001b[2J\\u009b\\u000a = \\u001b');
    expect(json(['solve', '-'], model)).toMatchObject({ assignment: { [name]: name } });
  });
});

describe('vcsp classify', () => {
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
    expect(stdout).toContain(
      'Triangles as Max-CSP: {0, <, >}; these types alone guarantee nothing',
    );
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
});

describe('vcsp graph maxflow', () => {
  it('prints the value, and the cut and flow on request', () => {
    expect(json(['graph', 'maxflow', PIPES])).toEqual({
      exit: 0,
      status: 'optimal',
      value: '11',
      seconds: { read: seconds, solve: seconds },
    });
    expect(
      vcsp(
        ['graph', 'maxflow', '-', '--cut', '--flow'],
        'p max 3 2\nn 1 s\nn 3 t\na 1 2 4\na 2 3 2.5',
      ).stdout,
    ).toBe('Maximum flow 2.5.\nSource side of a minimum cut: 1 2\nf 1 2 2.5\nf 2 3 2.5\n');
    expect(json(['graph', 'maxflow', PIPES, '--time-limit', '0'])).toMatchObject({
      exit: 3,
      status: 'unknown',
    });
  });
});

describe('vcsp graph mincost', () => {
  const mincost = ['graph', 'mincost', '-'];

  it('prints the cost, and the flow and potentials on request', () => {
    const network = 'p min 2 2\nn 1 1.5\nn 2 -1.5\na 1 2 0 1 0.1\na 1 2 0 -1 3';
    expect(json(mincost, network)).toEqual({
      exit: 0,
      status: 'optimal',
      value: '1.6',
      seconds: { read: seconds, solve: seconds },
    });
    expect(vcsp([...mincost, '--flow', '--potentials'], network).stdout).toBe(
      'Minimum cost 1.6.\nf 1 2 1\nf 1 2 0.5\nd 1 0\nd 2 3\n',
    );
    expect(json([...mincost, '--time-limit', '0'], network)).toMatchObject({
      exit: 3,
      status: 'unknown',
      bound: '0',
    });
  });

  it('assigns the smaller side', () => {
    expect(json([...mincost, '--flow'], 'p asn 3 2\nn 1\nn 3\na 1 2 5\na 3 2 4')).toMatchObject({
      value: '4',
      pairs: [[3, 2]],
    });
  });

  it.each([
    ['p min 2 0\nn 1 2', 'Infeasible: the supplies and demands add up to 2, not 0.'],
    ['p min 2 1\na 1 2 1 1 0', 'Infeasible: more must leave these nodes than their arcs allow: 2.'],
    [
      'p min 2 2\na 1 2 0 -1 1\na 2 1 0 -1 -2',
      'Unbounded: nothing limits a cycle of negative cost',
    ],
    [
      'p asn 4 2\nn 1\nn 2\na 1 3 0\na 2 3 0',
      'Infeasible: 2 nodes (1, 2) can be paired with only 3.',
    ],
  ])('says why %j has no optimum', (text, reason) => {
    const { status, stdout } = vcsp(mincost, text);
    expect([status, stdout.slice(0, reason.length)]).toEqual([0, reason]);
  });
});

describe('vcsp graph matching', () => {
  const matching = ['graph', 'matching', '-'];
  const path = 'p edge 4 3\ne 1 2\ne 2 3 2.5\ne 3 4';

  it('prints the weight, and the edges and the dual on request', () => {
    expect(json(matching, path)).toEqual({
      exit: 0,
      status: 'optimal',
      value: '2.5',
      size: 1,
      seconds: { read: seconds, solve: seconds },
    });
    expect(vcsp([...matching, '--max-cardinality', '--matching'], path).stdout).toBe(
      'Maximum weight 2, with 2 edges.\nm 1 2\nm 3 4\n',
    );
    expect(json([...matching, '--dual'], 'p edge 3 3\ne 1 2\ne 2 3\ne 1 3')).toMatchObject({
      dual: {
        nodes: Array(3).fill({ value: '0', blossom: 1 }),
        blossoms: [{ value: '1', blossom: 0 }],
      },
    });
    expect(json([...matching, '--time-limit', '0'], path)).toMatchObject({
      exit: 3,
      status: 'unknown',
    });
  });

  it('finds the lightest perfect matching, or says why there is none', () => {
    expect(json([...matching, '--min-perfect'], path)).toMatchObject({ value: '2' });
    expect(vcsp([...matching, '--min-perfect'], 'p edge 4 3\ne 1 2\ne 1 3\ne 1 4')).toMatchObject({
      status: 0,
      stdout: 'Infeasible: without 1 node (1), more components than that have an odd size.\n',
    });
  });
});

describe('bad input', () => {
  it.each([
    [['solve', 'absent.wcsp'], 'absent.wcsp: there is no such file'],
    [['solve', '.'], '.: it is a folder'],
    [['solve', file('cut.wcsp', TRIANGLE.slice(0, 30))], 'cut.wcsp:4: the file ends before'],
    [
      ['classify', file('nan.uai', UAI.replace('0.3', '\nNaN'))],
      'nan.uai:2: expected a table entry, found "NaN"',
    ],
    [
      ['solve', file('sum.wcsp', 'p 0 0 2 1e30\n0 5e15 0\n0 5e15 0')],
      'sum.wcsp:3: sums of costs could pass 2^53',
    ],
    [
      ['solve', file('wide.wcsp', 'p 2 2 1 1e30\n2 2\n2 0 1 0 2\n0 0 -5e15\n0 1 5e15')],
      'wide.wcsp:3: sums of costs could pass 2^53',
    ],
    [
      ['graph', 'maxflow', file('g.max', 'p max 2 1\na 1 3 1')],
      'g.max:2: expected a node from 1 to 2',
    ],
    [
      ['graph', 'mincost', file('g.min', 'p min 2 1\na 1 2 0 1 5e15')],
      'g.min: sums of costs along paths',
    ],
    [
      ['graph', 'matching', file('g.edge', 'p edge 2 1\ne 1 2 5e15')],
      'g.edge: the weights are so large',
    ],
    [['graph', 'matching', 'g.edge', '--min-perfect', '--max-cardinality'], 'cannot be used with'],
    [['classify', TIMETABLE, '--memory-limit', 'lots'], 'number of megabytes'],
    [['solve', TIMETABLE, '--precision', 'high'], 'whole number from -15 to 15'],
    [['solve', TIMETABLE, '--time-limit', '-1'], 'zero or more'],
    [['solve', TIMETABLE, '--method', 'magic'], 'min-cut'],
    [['solve'], 'missing required argument'],
    [[], 'Usage: vcsp'],
  ])('exits 2 on %j', (args, message) => {
    const { status, stdout, stderr } = vcsp(args);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});
