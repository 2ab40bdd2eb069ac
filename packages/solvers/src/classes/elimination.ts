/** The classes that bucket elimination solves. */
import {
  recogniseBooleanPairs,
  recogniseCoNested,
  recogniseNarrow,
  recogniseNested,
  type NestedStructure,
  type Survey,
  type Verdict,
} from '@vcsp/recognisers';
import { eliminate } from '../elimination/eliminate';
import { membership, type NamedClass, type TractableClass } from './tractable-class';

export const narrow: TractableClass = {
  name: 'narrow',
  method: 'elimination',
  examine: (survey, options) =>
    membership(
      recogniseNarrow(survey, options),
      eliminate,
      ({ width, graph }) => `at width ${width} of its ${graph} graph`,
    ),
};

/** These three have a width of at most 3, in an order that `narrow` is sure to find. */
export const nested = aroundCircle('nested', 'variables', recogniseNested);
export const coNested = aroundCircle('co-nested', 'terms', recogniseCoNested);
export const booleanPairs: NamedClass = {
  name: 'boolean-pairs',
  method: 'elimination',
  examine: recogniseBooleanPairs,
};

function aroundCircle(
  name: string,
  of: 'variables' | 'terms',
  recognise: (survey: Survey) => Verdict<NestedStructure>,
): NamedClass {
  return {
    name,
    method: 'elimination',
    examine(survey) {
      const verdict = recognise(survey);
      return verdict.status === 'in'
        ? { status: 'in', order: { of, items: verdict.structure.order } }
        : verdict;
    },
  };
}
