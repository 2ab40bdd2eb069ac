/** Hall's condition: variables that can only go where there is room for fewer. */
import {
  choiceModel,
  findChoice,
  termAt,
  type Choices,
  type Instance,
  type ProofStep,
  type Value,
} from '@vcsp/core';

/** Variables whose values have room for fewer than all of them. */
export interface Overfull {
  readonly variables: readonly string[];
  /** All that the unary terms allow them. */
  readonly values: readonly Value[];
  /** How many of the variables can take those at once, at the most. */
  readonly room: number;
}

/** Choices of which at most `room` may hold, by a counting term or else by the tables among them. */
interface Enclosure {
  readonly members: readonly number[];
  readonly room: number;
  readonly term?: number;
}

/** With the variables' numbers, the counting terms that limit them, and whether tables do too. */
export interface Crowd {
  readonly overfull: Overfull;
  readonly variables: ReadonlySet<number>;
  readonly counts: ReadonlySet<number>;
  readonly hasTables: boolean;
}

export class CrowdFinder {
  private readonly choices: Choices;

  constructor(private readonly instance: Instance) {
    this.choices = choiceModel(instance).choices;
  }

  /** A flow's proof of infeasibility puts a price on just the sets that are full. */
  inProof(steps: readonly ProofStep[]): Crowd | undefined {
    const step = steps.find((own) => own.rule === 'count');
    if (!step) return undefined;
    const { start } = this.choices;
    const { variables = [], smallest = [], parents = [], levels = [] } = step.cliques ?? {};
    const cliques = parents.map((): number[] => []);
    let member = 0;
    for (const x of variables) {
      for (let p = start[x]; p < start[x + 1]; p++, member++)
        if (levels[smallest[member]] === 'inf') cliques[smallest[member]].push(p);
    }
    const enclosuresOf = (source: number): Enclosure[] =>
      source >= 0
        ? this.enclosureOf(source)
        : levels[~source] === 'inf'
          ? [{ members: cliques[~source], room: 1 }]
          : [];
    const full = step.groups.filter((_, at) => step.prices[at] > 0);
    return this.within(
      full.flatMap((group) =>
        group
          .flatMap(enclosuresOf)
          .sort((a, b) => a.room - b.room)
          .slice(0, 1),
      ),
    );
  }

  amongTerms(terms: readonly number[]): Crowd | undefined {
    return this.within(terms.flatMap((term) => this.enclosureOf(term)));
  }

  private enclosureOf(index: number): Enclosure[] {
    const term = termAt(this.instance, index);
    if (term.kind !== 'counting' || term.scope.length < 2) return [];
    const members = term.values.flatMap((values, place) =>
      Array.from(values, (value) => findChoice(this.choices, term.scope[place], value)),
    );
    const room = term.costs.findLastIndex(Number.isFinite);
    return room < 0
      ? []
      : [{ members: members.filter((choice) => choice >= 0), room, term: index }];
  }

  private within(enclosures: readonly Enclosure[]): Crowd | undefined {
    const { start, variable, value } = this.choices;
    const names = this.instance.variables;
    const inside = new Set(enclosures.flatMap(({ members }) => members));
    const tally = new Int32Array(names.count);
    for (const choice of inside) tally[variable[choice]]++;
    const variables = new Set(
      [...tally.keys()].filter((x) => tally[x] > 0 && tally[x] === start[x + 1] - start[x]),
    );
    const room = enclosures.reduce((sum, own) => sum + own.room, 0);
    if (variables.size <= room) return undefined;
    const values = new Set<Value>();
    for (const x of variables)
      for (let p = start[x]; p < start[x + 1]; p++) values.add(names.domain(x).valueAt(value[p]));
    return {
      overfull: {
        variables: Array.from(variables, (x) => names.name(x)),
        values: [...values],
        room,
      },
      variables,
      counts: new Set(enclosures.flatMap(({ term }) => term ?? [])),
      hasTables: enclosures.some(({ term }) => term === undefined),
    };
  }
}
