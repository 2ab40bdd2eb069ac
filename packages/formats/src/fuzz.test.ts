import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { FormatError, readJsonModel, writeJsonModel } from './index';
import { readSample, SAMPLE_KINDS, SAMPLES } from './samples.fixture';

const WORDS = [
  ...'0 1 2 3 -1 -0 0.5 1e999 1e-999 1e300 -1e300 2147483647 -2147483648 4294967296 9007199254740993'.split(
    ' ',
  ),
  ...'x h c p % inf -inf NaN null true [] {} [ ] { } , : " "" "inf" "1/0" "\\u" "__proto__"'.split(
    ' ',
  ),
  ...['', '\n', '\0', '\xff', '\xc2\xa0', '9'.repeat(400), `0.${'0'.repeat(400)}1`],
];

/** On Latin-1 text, so that a character is a byte. */
type Mutation = (text: string) => string;

const place = fc.noBias(fc.nat(9999));
const splitWords = (text: string) => text.split(/([^\s,:[\]{}]+)/);
const wordAt = (pieces: string[], at: number) => (at % Math.max(1, pieces.length - 1)) | 1;

function replaceWord(at: number, choose: (pieces: string[]) => string): Mutation {
  return (text) => {
    const pieces = splitWords(text);
    pieces[wordAt(pieces, at)] = choose(pieces);
    return pieces.join('');
  };
}

function splice(at: number, removed: number, insert: (text: string) => string): Mutation {
  return (text) => {
    const start = at % (text.length + 1);
    return text.slice(0, start) + insert(text) + text.slice(start + removed);
  };
}

const word = fc.constantFrom(...WORDS);
const mutation = fc.oneof(
  fc.tuple(place, word).map(([at, other]) => replaceWord(at, () => other)),
  fc
    .tuple(place, place)
    .map(([at, from]) => replaceWord(at, (pieces) => pieces[wordAt(pieces, from)])),
  fc.tuple(place, fc.nat(9), word).map(([at, removed, other]) => splice(at, removed, () => other)),
  fc.tuple(place, fc.nat(255)).map(([at, byte]) => splice(at, 1, () => String.fromCharCode(byte))),
  fc
    .tuple(place, place, fc.nat(60))
    .map(([at, from, length]) =>
      splice(at, 0, (text) => text.slice(from % text.length).slice(0, length)),
    ),
  place.map((at) => splice(at, Infinity, () => '')),
);
const mutations = fc.array(mutation, { minLength: 1, maxLength: 3 });

function mutate(text: string, changes: readonly Mutation[]): Buffer {
  return Buffer.from(
    changes.reduce((changed, change) => change(changed), text),
    'latin1',
  );
}

async function expectResultOrFormatError(reading: Promise<unknown>, input: Buffer) {
  const outcome = await reading.catch((error: unknown) => {
    expect(error, JSON.stringify(input.toString('latin1'))).toBeInstanceOf(FormatError);
    return (error as FormatError).message;
  });
  if (typeof outcome === 'string') expect(outcome).not.toMatch(/(?!\n)\p{Cc}/u);
}

it.each(SAMPLE_KINDS)('answers any mutation of %s with a result or a FormatError', async (kind) => {
  await fc.assert(
    fc.asyncProperty(mutations, fc.boolean(), (changes, isNamed) => {
      const input = mutate(SAMPLES[kind], changes);
      return expectResultOrFormatError(readSample(kind, input, isNamed), input);
    }),
  );
});

it.each([
  ['gzip', gzipSync(SAMPLES.wcnf)],
  [
    'xz',
    Buffer.from(
      '/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQAFMyAxIDAKAAAAHHMaOu95iV4AAR4GwS+kHR+2830BAAAAAARZWg==',
      'base64',
    ),
  ],
])('answers any damage to %s with a result or a FormatError', async (_, packed) => {
  await fc.assert(
    fc.asyncProperty(mutations, (changes) => {
      const input = mutate(packed.toString('latin1'), changes);
      return expectResultOrFormatError(readSample('wcnf', input), input);
    }),
  );
});

it('reads JSON as the platform does, in any order of keys', () => {
  const reversed = (_: string, value: unknown) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
  const meaning = (text: string) => {
    try {
      return writeJsonModel(readJsonModel(text));
    } catch (error) {
      return error instanceof FormatError ? error.reason : error;
    }
  };
  fc.assert(
    fc.property(mutations, (changes) => {
      const text = mutate(SAMPLES.json, changes).toString();
      let again: string;
      try {
        again = JSON.stringify(JSON.parse(text), reversed);
      } catch {
        return;
      }
      const own = meaning(text);
      expect(own).not.toMatch(/not valid JSON|ends before/);
      if (String(own).startsWith('{')) expect(meaning(again)).toBe(own);
    }),
  );
});
