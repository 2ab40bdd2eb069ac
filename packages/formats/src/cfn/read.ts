/** The `.cfn` format of toulbar2: JSON or a relaxed form of it, with names and decimal costs. */
import { ModelBuilder, type IndexedExceptions, type SharedTable } from '@vcsp/core';
import { Scanner } from '../input/scanner';
import type { Input } from '../input/source';
import { Penalties } from '../keywords/penalties';
import {
  locateErrors,
  type FileInstance,
  type MarkTerm,
  type ModelReadOptions,
} from '../model-source';
import { TableBatch } from '../table-batch';
import { CostStore, readObjective } from './costs';
import { findTables, FunctionReader, type CfnFunction, type Table } from './functions';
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
  const notices: string[] = [];
  const instance = locateErrors(scanner, (markTerm) => {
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
    const model = new ModelBuilder({ name, precision, limit, sense });
    tokens.tag('variables');
    const variables = new CfnVariables(tokens, model);
    const store = new CostStore(tokens, objective);
    tokens.tag('functions');
    const functions = new FunctionReader(tokens, variables, store).readAll();
    // Files in use leave out the last bracket.
    tokens.closes();
    if (tokens.peek() !== Token.End) throw tokens.unexpected('the end of the file');
    if (store.firstCut >= 0) {
      const reason = `decimals past the ${decimals} of "mustbe" are cut off; write it with more to keep them`;
      notices.push(scanner.error(reason, 'invalid', store.firstCut).message);
    }
    addFunctions(model, variables.sizes, store, functions, findTables(functions, tokens), markTerm);
    return model.build();
  });
  return { ...instance, notices };
}

function addFunctions(
  model: ModelBuilder,
  sizes: Int32Array,
  store: CostStore,
  functions: readonly CfnFunction[],
  tables: readonly (Table | undefined)[],
  markTerm: MarkTerm,
): void {
  const costs = store.costs.view();
  const { unit: weight } = store;
  const sign = model.sense === 'maximise' ? -1 : 1;
  const sharedGains = new Map<Table, number>();
  const gains = tables.map((table) => {
    const gain = table ? (sharedGains.get(table) ?? lowest(costs, table)) : 0;
    if (table?.isShared) sharedGains.set(table, gain);
    return gain;
  });
  const totalGain = gains.reduce((sum, gain) => sum + gain, 0);
  const ceiling = store.ceiling(totalGain);
  const penalties = new Penalties(model, sizes, store.ceilingAmount(totalGain));
  const batch = new TableBatch(model, sizes, weight);
  const shared = new Map<Table, SharedTable>();

  const contents = (table: Table, gain: number): Float64Array | IndexedExceptions => {
    const own = costs.subarray(table.start, table.end);
    for (let at = 0; at < own.length; at++)
      own[at] = own[at] - gain < ceiling ? sign * own[at] : Infinity;
    return table.tuples ? { default: own[0], tuples: table.tuples, costs: own.subarray(1) } : own;
  };

  functions.forEach(({ body, offset }, index) => {
    const table = tables[index];
    if (body.kind === 'keyword') {
      batch.flush();
      const before = model.termCount;
      body.add(penalties);
      for (let term = before; term < model.termCount; term++) markTerm(offset);
    } else if (table) {
      markTerm(offset);
      const own = shared.get(table) ?? contents(table, gains[index]);
      if (own instanceof Float64Array && !table.isShared) {
        batch.add(body.scope, own);
        return;
      }
      batch.flush();
      if (table.isShared && !('shape' in own)) {
        const shape = table.scope.map((variable) => sizes[variable]);
        shared.set(table, model.sharedTable(shape, own));
      }
      model.table(body.scope, shared.get(table) ?? own, { weight });
    }
  });
  batch.flush();
}

/** The least cost of a table, or 0 if that is less. */
function lowest(costs: Float64Array, { start, end }: Table): number {
  let least = 0;
  for (let at = start; at < end; at++) if (costs[at] < least) least = costs[at];
  return least;
}
