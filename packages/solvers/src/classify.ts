import { independentParts, type Instance } from '@vcsp/core';
import { Survey, type Refusal } from '@vcsp/recognisers';
import { blamingLargestTerm } from './blame';
import { CLASSES, ROUTES } from './classes/list';
import type { Member, Method, NamedClass } from './classes/tractable-class';
import { nameWitness, type Obstacle } from './obstacles/obstacle';
import { checkOptions, type SolveOptions } from './options';
import { nearestClass, type NearestClass } from './reasons/nearest';
import { reportTriangles, type TriangleReport } from './triangle-report';

export type ClassReport = { readonly class: string; readonly method: Method } & (
  | {
      readonly status: 'in';
      readonly remark?: string;
      /** For the classes that an order defines: the variables' names, or the terms' numbers. */
      readonly order?: readonly string[] | readonly number[];
    }
  /** `out` is proved; `undecided` is not. */
  | { readonly status: 'out' | 'undecided'; readonly witness: Obstacle }
);

export interface Classification {
  /** How many parts that share no variable the model has. */
  readonly parts: number;
  /** Later versions may add classes. */
  readonly classes: readonly ClassReport[];
  /** If no class that is defined by costs holds the model, and one would without a few of its terms. */
  readonly nearest?: NearestClass;
  readonly triangles: TriangleReport;
}

export type ClassifyOptions = Pick<SolveOptions, 'memoryLimit'>;

/**
 * Tests the whole model against each tractable class, and finds its types of triangle, without
 * solving it.
 *
 * @throws ModelError for a bad option, or when sums of the costs would pass 2^53.
 */
export function classify(
  instance: Instance,
  { memoryLimit }: ClassifyOptions = {},
): Classification {
  checkOptions({ memoryLimit });
  const survey = new Survey(instance);
  return blamingLargestTerm(instance, () => {
    const classes = CLASSES.map((candidate) =>
      report(instance, candidate, candidate.examine(survey, { memoryLimit })),
    );
    const isHeld = classes.some(
      (own) => own.status === 'in' && ROUTES.special.some(({ name }) => name === own.class),
    );
    const nearest = isHeld ? undefined : nearestClass(instance, survey);
    const triangles = reportTriangles(instance, survey);
    return {
      parts: independentParts(instance).count,
      classes,
      ...(nearest && { nearest }),
      triangles,
    };
  });
}

export function report(
  instance: Instance,
  { name, method }: NamedClass,
  verdict: Member | Refusal,
): ClassReport {
  if (verdict.status !== 'in') {
    return {
      class: name,
      method,
      status: verdict.status,
      witness: nameWitness(instance, verdict.witness),
    };
  }
  const { remark, order } = verdict;
  const named =
    order?.of === 'variables'
      ? Array.from(order.items, (variable) => instance.variables.name(variable))
      : order && [...order.items];
  return { class: name, method: verdict.method ?? method, status: 'in', remark, order: named };
}
