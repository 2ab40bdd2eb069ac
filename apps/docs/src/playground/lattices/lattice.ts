import {
  complexityOf,
  type ComplexityOptions,
  type TriangleScheme,
  type TriangleType,
} from '@vcsp/recognisers';
import { isWithin, SCHEMES, setLabel, typesOf } from './schemes';

interface LatticeNode {
  readonly types: readonly TriangleType[];
  readonly isTractable: boolean;
  /** The class that solves it, if it is tractable. */
  readonly solver: string | undefined;
  readonly reason: string;
  /** In per cent of the diagram. */
  readonly x: number;
  readonly y: number;
}

interface Lattice {
  /** From the largest set down. */
  readonly nodes: readonly LatticeNode[];
  /** Each two sets that differ by one type. */
  readonly links: readonly (readonly [LatticeNode, LatticeNode])[];
}

export function latticeOf(scheme: TriangleScheme, options: ComplexityOptions = {}): Lattice {
  const all = typesOf(scheme);
  const sets = all.reduce<TriangleType[][]>(
    (some, type) => [...some, ...some.map((set) => [...set, type])],
    [[]],
  );
  const nodes = Array.from({ length: all.length + 1 }, (_, missing) => {
    const row = sets.filter(({ length }) => length === all.length - missing);
    return row.map((types, at) => ({
      types,
      ...judge(scheme, types, options),
      x: (100 * (at + 0.5)) / row.length,
      y: (100 * (missing + 0.5)) / (all.length + 1),
    }));
  }).flat();
  const links = nodes.flatMap((upper) =>
    nodes
      .filter(
        ({ types }) => types.length === upper.types.length - 1 && isWithin(types, upper.types),
      )
      .map((lower) => [upper, lower] as const),
  );
  return { nodes, links };
}

function judge(
  scheme: TriangleScheme,
  types: readonly TriangleType[],
  options: ComplexityOptions,
): Pick<LatticeNode, 'isTractable' | 'solver' | 'reason'> {
  const { classes, problems } = SCHEMES[scheme];
  if (complexityOf(scheme, types, options) === 'np-hard') {
    const reason = problems
      .filter((problem) => isWithin(problem.types, types))
      .map((problem) => `${problem.name} reduces to ${setLabel(problem.types)}.`)
      .join(' ');
    return { isTractable: false, solver: undefined, reason };
  }
  const holder = classes.find((own) => isWithin(types, own.types));
  return holder
    ? {
        isTractable: true,
        solver: holder.name,
        reason: `It lies within ${setLabel(holder.types)}.`,
      }
    : {
        isTractable: true,
        solver: 'two-sat',
        reason: 'With two values and no soft costs, it is 2SAT.',
      };
}
