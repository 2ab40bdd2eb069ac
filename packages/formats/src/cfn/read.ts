/** The `.cfn` format of toulbar2: JSON or a relaxed form of it, with names and decimal costs. */
import type { IndexedExceptions, ModelBuilder, SharedTable, Weighted } from '@vcsp/core';
import { Scanner } from '../input/scanner';
import type { Input } from '../input/source';
import { Penalties } from '../keywords/penalties';
import type { Ledger } from '../ledger';
import { readTerms, type FileInstance, type ModelReadOptions } from '../model-source';
import { ReusedCosts, ReusedScopes } from '../reused';
import { CostStore, readObjective } from './costs';
import { CfnFunctions, Field, Kind } from './functions';
import { findTables, type Sharing } from './sharing';
import { Token, Tokens } from './tokens';
import { CfnVariables } from './variables';

/**
 * Costs have as many decimals as the bound, and further ones are cut off, with a notice. A total
 * that reaches the bound is forbidden, and so is a cost that the others cannot bring back within it.
 *
 * @throws FormatError
 */
export function readCfn(input: Input, { file, precision }: ModelReadOptions = {}): FileInstance {
  const scanner = new Scanner(input, file);
  const tokens = new Tokens(scanner);
  return readTerms(scanner, (ledger) => {
    tokens.open('"{"');
    const isTagged = tokens.tag('problem');
    tokens.open('the problem, with its name and bound');
    const isNamed = !isTagged || tokens.tag('name') || !tokens.tag('mustbe');
    const name = isNamed ? tokens.word('the name of the problem') : undefined;
    tokens.tag('mustbe');
    const objective = readObjective(tokens);
    tokens.close('the problem');

    const { limit, sign, decimals } = objective;
    const sense = sign < 0 ? 'maximise' : 'minimise';
    const model = ledger.startModel({ name, precision, limit, sense });
    tokens.tag('variables');
    const variables = new CfnVariables(tokens, model, ledger);
    const store = new CostStore(tokens, objective);
    tokens.tag('functions');
    const functions = new CfnFunctions(tokens, variables, store);
    // Files in use leave out the last bracket.
    tokens.closes();
    if (tokens.peek() !== Token.End) throw tokens.unexpected('the end of the file');
    if (store.firstCut >= 0) {
      const reason = `decimals past the ${decimals} of "mustbe" are cut off; write it with more to keep them`;
      scanner.remark(reason, store.firstCut);
    }
    const sharing = findTables(functions, tokens);
    const adder = new FunctionAdder(model, variables.sizes, store, functions, sharing, ledger);
    for (let index = 0; index < functions.count; index++) {
      adder.add(index, (scanner.start = functions.get(index, Field.Offset)));
    }
    return model;
  });
}

class FunctionAdder {
  /** By function that lists a table: its least cost, or 0 if that is less. */
  private readonly gains: Float64Array;
  private readonly ceiling: number;
  private readonly penalties: Penalties;
  private readonly weighted: Weighted;
  private readonly shared = new Map<number, SharedTable>();
  private readonly scopes = new ReusedScopes();
  private readonly costs = new ReusedCosts();

  constructor(
    private readonly model: ModelBuilder,
    private readonly sizes: Int32Array,
    private readonly store: CostStore,
    private readonly functions: CfnFunctions,
    private readonly sharing: Sharing,
    private readonly ledger: Ledger,
  ) {
    const gains = (this.gains = new Float64Array(functions.count));
    for (let index = 0; index < functions.count; index++)
      gains[index] = lowest(
        store.costs.items,
        functions.get(index, Field.Costs),
        functions.get(index + 1, Field.Costs),
      );
    let totalGain = 0;
    for (const owner of sharing.owners) if (owner >= 0) totalGain += gains[owner];
    this.ceiling = store.ceiling(totalGain);
    this.penalties = new Penalties(model, sizes, store.ceilingAmount(totalGain), ledger);
    this.weighted = { weight: store.unit };
  }

  add(index: number, offset: number): void {
    const { model, functions, sharing } = this;
    const owner = sharing.owners[index];
    if (owner < 0) {
      functions.keywords[functions.get(index, Field.Detail)](this.penalties);
    } else {
      const table = sharing.isShared[owner] ? this.share(owner) : this.contents(owner);
      model.table(this.scopeOf(index), table, this.weighted);
    }
    this.ledger.markUpTo(model.termCount, offset);
  }

  private scopeOf(index: number): number[] {
    const { functions } = this;
    return this.scopes.copy(
      functions.scopes.items,
      functions.get(index, Field.Scope),
      functions.get(index + 1, Field.Scope),
    );
  }

  private share(owner: number): SharedTable {
    const known = this.shared.get(owner);
    if (known) return known;
    const shape = this.scopeOf(owner).slice();
    for (let place = 0; place < shape.length; place++) shape[place] = this.sizes[shape[place]];
    const table = this.model.sharedTable(shape, this.contents(owner));
    this.shared.set(owner, table);
    return table;
  }

  private contents(owner: number): Float64Array | IndexedExceptions {
    const { functions, ceiling } = this;
    const start = functions.get(owner, Field.Costs);
    const costs = this.costs.first(functions.get(owner + 1, Field.Costs) - start);
    const stored = this.store.costs.items;
    const gain = this.gains[owner];
    const sign = this.model.sense === 'maximise' ? -1 : 1;
    for (let at = 0; at < costs.length; at++) {
      const cost = stored[start + at];
      costs[at] = cost - gain < ceiling ? sign * cost : Infinity;
    }
    if (functions.get(owner, Field.Kind) === Kind.Dense) return costs;
    const tuples = functions.tuples.items.subarray(
      functions.get(owner, Field.Tuples),
      functions.get(owner + 1, Field.Tuples),
    );
    return { default: costs[0], tuples, costs: costs.subarray(1) };
  }
}

/** The least of some costs, or 0 if that is less. */
function lowest(costs: Float64Array, start: number, end: number): number {
  let least = 0;
  for (let at = start; at < end; at++) if (costs[at] < least) least = costs[at];
  return least;
}
