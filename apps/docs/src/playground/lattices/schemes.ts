/** Why each set of types is as `complexityOf` says: the class that holds it, or the reduction into it. */
import { TRIANGLE_TYPES, type TriangleScheme, type TriangleType } from '@vcsp/recognisers';

interface Reason {
  readonly types: readonly TriangleType[];
  readonly name: string;
}

interface Scheme {
  readonly title: string;
  readonly theorems: string;
  /** What each type means, in the order of `typesOf`. */
  readonly meanings: readonly string[];
  /** The largest tractable sets, with their classes. */
  readonly classes: readonly Reason[];
  /** The smallest NP-hard sets, with the problems that reduce to them. */
  readonly problems: readonly Reason[];
}

const counted = (what: string): string[] =>
  ['no pair is', 'one pair is', 'two pairs are', 'all three are'].map(
    (count) => `${count} ${what}`,
  );
const ORDERS = [
  'all three costs differ',
  'the two lowest are equal',
  'the two highest are equal',
  'all are equal',
];

export const SCHEMES: Record<TriangleScheme, Scheme> = {
  crisp: {
    title: 'Crisp: pairs are allowed or forbidden',
    theorems: 'Theorems 3.11 and 3.12',
    meanings: counted('forbidden'),
    classes: [
      { types: ['0', '<', '∞'], name: 'joint-winner' },
      { types: ['0', '>', '∞'], name: 'transitive' },
      { types: ['<', '>', '∞'], name: 'triangle-free' },
    ],
    problems: [
      {
        types: ['0', '<', '>'],
        name: 'Three-colouring, or with soft unary costs independent set,',
      },
    ],
  },
  'max-csp': {
    title: 'Max-CSP: pairs cost 0 or 1',
    theorems: 'Theorem 3.22',
    meanings: counted('of cost 1'),
    classes: [
      { types: ['0', '<', '1'], name: 'joint-winner' },
      { types: ['<', '>'], name: 'five-variables' },
      { types: ['0', '>'], name: 'two-camps' },
      { types: ['>', '1'], name: 'pairing' },
    ],
    problems: [
      { types: ['0', '<', '>'], name: 'Maximum cut' },
      { types: ['<', '>', '1'], name: 'Maximum cut' },
      { types: ['0', '>', '1'], name: 'Max-2SAT' },
    ],
  },
  order: {
    title: 'Any costs, by their order',
    theorems: 'Theorems 3.27 and 3.41',
    meanings: ORDERS,
    classes: [{ types: ['<', '='], name: 'joint-winner' }],
    problems: [
      { types: ['△'], name: 'Maximum cut' },
      { types: ['>'], name: 'Max-2SAT' },
    ],
  },
  minimum: {
    title: 'Every triangle has the least cost, 0',
    theorems: 'Theorems 3.33 and 3.42',
    meanings: ORDERS,
    classes: [
      { types: ['<0', '0'], name: 'joint-winner' },
      { types: ['>0', '0'], name: 'two-camps' },
      { types: ['△0', '<0', '>0'], name: 'five-variables' },
    ],
    problems: [
      { types: ['△0', '0'], name: 'Any finite binary model' },
      { types: ['<0', '>0', '0'], name: 'Maximum cut' },
    ],
  },
  maximum: {
    title: 'Every triangle has the greatest cost, M',
    theorems: 'Theorems 3.40 and 3.43',
    meanings: ORDERS,
    classes: [
      { types: ['<M', 'M'], name: 'joint-winner' },
      { types: ['>M', 'M'], name: 'pairing' },
      { types: ['△M', '<M', '>M'], name: 'five-variables' },
    ],
    problems: [
      { types: ['△M', 'M'], name: 'Any finite binary model' },
      { types: ['<M', '>M', 'M'], name: 'Maximum cut' },
    ],
  },
};

export function typesOf(scheme: TriangleScheme): TriangleType[] {
  return TRIANGLE_TYPES[scheme].filter((type) => type !== 'other');
}

export function isWithin(inner: readonly TriangleType[], outer: readonly TriangleType[]): boolean {
  return inner.every((type) => outer.includes(type));
}

export function setLabel(types: readonly TriangleType[]): string {
  return `{${types.join(', ')}}`;
}
