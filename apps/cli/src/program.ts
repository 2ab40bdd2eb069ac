/** The commands and their options. */
import { FormatError } from '@vcsp/formats';
import { GraphError } from '@vcsp/graphs';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../package.json';
import { classifyCommand, type ClassifyFlags } from './commands/classify';
import { matchingCommand, type MatchingFlags } from './commands/matching';
import { maxFlowCommand, type MaxFlowFlags } from './commands/max-flow';
import { minCostCommand, type MinCostFlags } from './commands/min-cost';
import { METHOD_NAMES, solveCommand, type SolveFlags } from './commands/solve';
import { Exit, InputError } from './exit';
import { plain, warn } from './terminal';

/** Returns the exit code. */
export async function run(args: readonly string[]): Promise<number> {
  let code: number = Exit.Proved;
  const program = new Command('vcsp')
    .description('An exact solver for valued constraint problems.')
    .version(version)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) => write(text.split('\n').map(plain).join('\n')),
    });

  modelCommand(program, 'solve', 'find the best assignment and prove it optimal')
    .addOption(timeLimitOption())
    .addOption(
      new Option('--method <name>', 'use only this method').choices(
        Object.keys(METHOD_NAMES).filter((name) => name !== 'search'),
      ),
    )
    .action(async (path: string, flags: SolveFlags) => {
      code = await solveCommand(path, flags);
    });

  modelCommand(
    program,
    'classify',
    'say which tractable classes hold the model, or why not',
  ).action(async (path: string, flags: ClassifyFlags) => {
    code = await classifyCommand(path, flags);
  });

  const graph = program.command('graph').description('solve a graph problem from a DIMACS file');
  graph
    .command('maxflow')
    .description('find a maximum flow and a minimum cut')
    .argument('<file>', 'a DIMACS "p max" file, perhaps gzipped; - for standard input')
    .option('--json', 'print one JSON object')
    .option('--flow', 'print the flow on each arc')
    .option('--cut', 'print the nodes on the source side of a minimum cut')
    .addOption(timeLimitOption())
    .action(async (path: string, flags: MaxFlowFlags) => {
      code = await maxFlowCommand(path, flags);
    });

  graph
    .command('mincost')
    .description('find a minimum-cost flow or assignment')
    .argument('<file>', 'a DIMACS "p min" or "p asn" file, perhaps gzipped; - for standard input')
    .option('--json', 'print one JSON object')
    .option('--flow', 'print the flow on each arc, or the assigned pairs')
    .option('--potentials', 'print the potential of each node of a "p min" file')
    .addOption(timeLimitOption())
    .action(async (path: string, flags: MinCostFlags) => {
      code = await minCostCommand(path, flags);
    });

  graph
    .command('matching')
    .description('find a maximum-weight matching')
    .argument('<file>', 'a DIMACS "p edge" file, perhaps gzipped; - for standard input')
    .option('--json', 'print one JSON object')
    .option('--matching', 'print the matched edges')
    .option('--dual', 'print the dual solution that proves the matching optimal')
    .option('--max-cardinality', 'find the heaviest of the matchings with the most edges')
    .addOption(
      new Option('--min-perfect', 'find the lightest perfect matching').conflicts('maxCardinality'),
    )
    .addOption(timeLimitOption())
    .action(async (path: string, flags: MatchingFlags) => {
      code = await matchingCommand(path, flags);
    });

  try {
    await program.parseAsync(args, { from: 'user' });
    return code;
  } catch (error) {
    return report(error);
  }
}

function modelCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('<model>', 'a .json, .uai or .wcsp file, perhaps gzipped; - for standard input')
    .option('--json', 'print one JSON object')
    .option('--evidence <file>', 'evidence for X.uai (default: X.uai.evid or X.evid beside it)')
    .option('--no-evidence', 'ignore an evidence file beside the model')
    .option(
      '--precision <decimals>',
      'round costs to this many decimals, -15 to 15',
      parsePrecision,
    )
    .option(
      '--memory-limit <megabytes>',
      'for the tables of elimination (default: 256)',
      amountOf('megabytes'),
    );
}

function timeLimitOption(): Option {
  return new Option('--time-limit <seconds>', 'stop after this long, with a bound').argParser(
    amountOf('seconds'),
  );
}

function amountOf(unit: string): (text: string) => number {
  return (text) => {
    if (text.trim() !== '' && Number(text) >= 0) return Number(text);
    throw new InvalidArgumentError(`Give a number of ${unit}, zero or more.`);
  };
}

function parsePrecision(text: string): number {
  if (/^-?\d+$/.test(text) && Math.abs(Number(text)) <= 15) return Number(text);
  throw new InvalidArgumentError('Give a whole number from -15 to 15.');
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.Proved : Exit.BadInput;
  if (error instanceof InputError || error instanceof FormatError || error instanceof GraphError) {
    warn(error.message);
    return Exit.BadInput;
  }
  warn(`failed: ${error instanceof Error ? error.message : String(error)}`);
  return Exit.Internal;
}
