/** A binary model as its choices around a circle, with a line for each two that cost something together. */
import { arityOf, costAt, termAt, type Instance } from '@vcsp/core';
import type { ClassReport, Obstacle } from '@vcsp/solvers';
import {
  amountLabel,
  sizeOf,
  valueLabel,
  variableLabel,
  type Drawing,
  type Layout,
} from './drawing';

interface Choice {
  readonly variable: number;
  readonly position: number;
}

const MAX_CHOICES = 24;
const MAX_LABELLED = 14;
const LEAST_RADIUS = 120;
/** How far along a line its label is. Lines tend to cross at their middles. */
const LABEL_AT = 0.4;

/** One drawing with the answer, and one for each witness that is a few choices. */
export function drawMicroStructure(
  instance: Instance,
  positions: Int32Array | undefined,
  classes: readonly ClassReport[],
): Drawing[] {
  const { sizes, terms } = instance;
  const choices = [...sizes].flatMap((size, variable) =>
    Array.from({ length: size }, (_, position) => ({ variable, position })),
  );
  const isBinary = terms.fn.every((_, term) => arityOf(terms, term) <= 2);
  if (!isBinary || sizes.length < 2 || choices.length > MAX_CHOICES) return [];

  const costs = pairCosts(instance, choices);
  const draw = (isMarked: (choice: Choice) => boolean, showsZeros: boolean): Layout =>
    aroundCircle(instance, choices, costs, choices.map(isMarked), showsZeros);
  const answer = {
    title: 'Micro-structure',
    caption:
      'A line joins two choices that cost something together, and is dashed if they are forbidden.' +
      (positions ? ' The answer is marked.' : ''),
    ...draw(({ variable, position }) => positions?.[variable] === position, false),
  };
  const witnesses = classes.flatMap((report) => {
    if (report.status !== 'out') return [];
    const shown = choicesOf(instance, report.witness);
    if (shown.length === 0) return [];
    const isShown = (choice: Choice): boolean =>
      shown.some((own) => own.variable === choice.variable && own.position === choice.position);
    const caption = `The marked choices show it: ${report.witness.message}.`;
    return [{ title: `Witness: not ${report.class}`, caption, ...draw(isShown, true) }];
  });
  return [answer, ...witnesses];
}

function choicesOf({ variables }: Instance, witness: Obstacle): Choice[] {
  const tuples =
    'cells' in witness
      ? witness.cells
      : 'values' in witness && witness.kind !== 'split-block'
        ? [witness]
        : [];
  return tuples.flatMap(({ values }) =>
    values.map((value, place) => {
      const variable = variables.indexOf(witness.variables[place]);
      return { variable, position: variables.domain(variable).positionOf(value) };
    }),
  );
}

/** By two choices: the sum of the binary terms on them. */
function pairCosts(instance: Instance, choices: readonly Choice[]): number[][] {
  const costs = choices.map(() => choices.map(() => 0));
  instance.terms.fn.forEach((fn, term) => {
    const { scope, weight } = termAt(instance, term);
    if (scope.length !== 2) return;
    choices.forEach((first, p) =>
      choices.forEach((second, q) => {
        if (first.variable !== scope[0] || second.variable !== scope[1]) return;
        const tuple = Int32Array.of(first.position, second.position);
        costs[q][p] = costs[p][q] += weight * costAt(instance.functions, fn, tuple, 2);
      }),
    );
  });
  return costs;
}

function aroundCircle(
  instance: Instance,
  choices: readonly Choice[],
  costs: readonly number[][],
  marks: readonly boolean[],
  showsZeros: boolean,
): Layout {
  const labels = choices.map(({ variable, position }) => [
    variableLabel(instance, variable),
    valueLabel(instance, variable, position),
  ]);
  const { width, height } = sizeOf([
    labels.flat().reduce((a, b) => (b.length > a.length ? b : a)),
    '',
  ]);
  // An empty place parts each variable from the next.
  const places = choices.length + instance.sizes.length;
  const radius = Math.max(LEAST_RADIUS, (places * Math.hypot(width, height)) / (2 * Math.PI));
  const centre = { x: radius + width / 2 + 4, y: radius + height / 2 + 4 };
  const boxes = choices.map(({ variable }, at) => {
    const angle = (2 * Math.PI * (at + variable - (instance.sizes[0] - 1) / 2)) / places;
    const [x, y] = [centre.x + radius * Math.sin(angle), centre.y - radius * Math.cos(angle)];
    return { lines: labels[at], isMarked: marks[at], x, y, width, height };
  });

  const pairs = choices.flatMap((first, p) =>
    choices
      .map((_, q) => ({ p, q, cost: costs[p][q], isMarked: marks[p] && marks[q] }))
      .filter(({ q }) => first.variable < choices[q].variable)
      .filter(({ cost, isMarked }) => cost !== 0 || (isMarked && showsZeros)),
  );
  const sign = instance.sense === 'maximise' ? -1 : 1;
  const strokes = pairs.map(({ p, q, cost, isMarked }) => ({
    path: `M${boxes[p].x},${boxes[p].y}L${boxes[q].x},${boxes[q].y}`,
    x: boxes[p].x + LABEL_AT * (boxes[q].x - boxes[p].x),
    y: boxes[p].y + LABEL_AT * (boxes[q].y - boxes[p].y),
    label:
      isMarked || pairs.length <= MAX_LABELLED
        ? amountLabel(instance, cost === Infinity ? cost : sign * cost)
        : undefined,
    isMarked,
    isDashed: cost === Infinity,
  }));
  return { width: 2 * centre.x, height: 2 * centre.y, boxes, strokes };
}
