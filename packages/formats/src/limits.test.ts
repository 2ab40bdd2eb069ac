import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { decompress, readDimacsMaxFlow, readModel, readWcsp } from './index';

const json = (variables: object[], terms: object[] = []) =>
  JSON.stringify({ format: 'vcsp-model', version: 1, variables, terms });
const upTo = (to: number, step = 1) => ({ from: 0, to, step });

it.each([
  ['p 1 9 0 9\n16777216', ':2: 16777216 values for one variable'],
  [`MARKOV 20\n${'1000000 '.repeat(20)} 0`, ':2: 17000000 values in all'],
  ['{{p <9} {\nx 16777216} {}}', ':2: 16777216 values for one variable'],
  ['p 1 2 1 9 2\n2000000000 0', ':2: a scope of 2000000000 variables'],
  ['MARKOV 1 2 1\n2000000000 0', ':2: a scope of 2000000000 variables'],
  ['p wcnf 60000000 0', ':1: 60000000 variables'],
  ['60000000 1', ':1: 60000000 variables'],
  [`p 2 9 2 9 1000000 1000000${'\n2 0 1 -1 alldiff'.repeat(2)}`, ':2: the functions up to here'],
  [`p 2 9 3 9 400000 400000${'\n2 0 1 -1 alldiff'.repeat(3)}`, ':4: the functions up to here'],
  ['{{p <9} {x 1000000 y 1000000} {\n{[x y] walldiff [lin 1]}}}', ':2: the functions up to here'],
  [json([{ name: 'x', count: 2 ** 26, values: [0] }]), ':1: variables[0]: over'],
  [json([{ name: 'x', count: 2 ** 20, values: upTo(99) }]), ':1: variables[0]: 104857600 values'],
  [
    json(
      [
        { name: 'x', values: upTo(8000) },
        { name: 'y', values: upTo(16_000, 2) },
      ],
      [{ type: 'difference', scope: ['x', 'y'], from: 0, costs: [0], default: 1 }],
    ),
    ':1: terms[0]: the functions up to here',
  ],
  ['{"a":'.repeat(100), ':1: brackets nest over 64 deep'],
])('refuses a small file that claims too much (%#)', async (text, message) => {
  await expect(readModel(text)).rejects.toMatchObject({
    code: 'size',
    message: expect.stringContaining(message) as string,
  });
});

it.each([
  ['p max 60000000 0', '60000000 nodes'],
  ['p max 2 9000000000', '9000000000 arcs'],
])('refuses the graph %j', (text, message) => {
  expect(() => readDimacsMaxFlow(text)).toThrow(message);
});

it('gives a file that implies much, but not too much, all its terms and their lines', () => {
  const instance = readWcsp('p 2 9 3 9 40000 40000\n1 0 1 0\n2 0 1 -1 alldiff\n1 1 1 0');
  expect(instance.terms.count).toBe(40_002);
  expect([0, 40_000, 40_001].map((term) => instance.lineOf(term))).toEqual([2, 3, 4]);
});

it('counts a difference once, however many pairs have it', () => {
  const instance = readWcsp(`p 2 9 400 9 50000 50000${'\n2 0 1 -1 >= 3 5'.repeat(400)}`);
  expect([instance.terms.count, instance.functions.count]).toEqual([400, 1]);
});

it('stops unpacking a compression bomb', async () => {
  const member = gzipSync(Buffer.alloc(2 ** 22, ' '));
  await expect(decompress(Buffer.concat(Array<Buffer>(1024).fill(member)))).rejects.toThrow(
    'it unpacks to over 200 times its size',
  );
});
