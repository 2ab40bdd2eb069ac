/** The commands and their options. */
import { FormatError, WRITTEN_FORMATS } from '@vcsp/formats';
import { GraphError } from '@vcsp/graphs';
import { Command, CommanderError, Option } from 'commander';
import { version } from '../package.json';
import { addAssign } from './assign/command';
import { classifyCommand, type ClassifyFlags } from './commands/classify';
import { convertCommand, type ConvertFlags } from './commands/convert';
import { generateCommand, type GenerateFlags } from './commands/generate';
import { matchingCommand, type MatchingFlags } from './commands/matching';
import { maxFlowCommand, type MaxFlowFlags } from './commands/max-flow';
import { minCostCommand, type MinCostFlags } from './commands/min-cost';
import { minCutCommand, type MinCutFlags } from './commands/min-cut';
import { projectCommand, type ProjectFlags } from './commands/project';
import { reduceCommand, type ReduceFlags } from './commands/reduce';
import { solveCommand, type SolveFlags } from './commands/solve';
import { verifyCommand, type VerifyFlags } from './commands/verify';
import { Exit, InputError } from './exit';
import {
  amountOf,
  collect,
  parseCosts,
  timeLimitOption,
  wholeNumber,
  withOutputOptions,
  withReadingOptions,
} from './options';
import { METHOD_NAMES } from './result-text';
import { plain, warn } from './terminal';

/** A larger target would not fit in one string. */
const MAX_SIZE = 40_000_000;
const MODEL_FILE =
  'a .json, .wcsp, .cfn, .uai, .LG, .wcnf, .cnf or .qpbo file, perhaps .gz or .xz; - for standard input';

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
      new Option('--method <name>', 'use only this method').choices(Object.keys(METHOD_NAMES)),
    )
    .option('--explain', 'also print the route, and the cost of the answer by term')
    .option(
      '--what-if <variable>',
      'also print the best total for each of its values; may be repeated',
      collect,
    )
    .option('--certificate <file>', 'write a proof that "vcsp verify" checks')
    .option('--force', 'replace the certificate if it exists')
    .action(async (path: string, flags: SolveFlags) => {
      code = await solveCommand(path, flags);
    });

  addVerify(program).action(async (path: string, certificate: string, flags: VerifyFlags) => {
    code = await verifyCommand(path, certificate, flags);
  });

  modelCommand(
    program,
    'classify',
    'say which tractable classes hold the model, or why not',
  ).action(async (path: string, flags: ClassifyFlags) => {
    code = await classifyCommand(path, flags);
  });

  modelCommand(program, 'project', 'find the best total for each choice of some variables')
    .requiredOption(
      '--onto <names>',
      'the variables, with commas between; may be repeated',
      collect,
    )
    .addOption(timeLimitOption())
    .action(async (path: string, flags: ProjectFlags) => {
      code = await projectCommand(path, flags);
    });

  addAssign(program, (exit) => (code = exit));

  addConvert(program).action(async (path: string, output: string, flags: ConvertFlags) => {
    code = await convertCommand(path, output, flags);
  });

  addReduce(program).action(
    async (name: string | undefined, path: string | undefined, flags: ReduceFlags) => {
      code = await reduceCommand(name, path, flags);
    },
  );

  addGenerate(program).action((name: string | undefined, flags: GenerateFlags) => {
    code = generateCommand(name, flags);
  });

  const graph = program.command('graph').description('solve a graph problem from a DIMACS file');
  dimacsCommand(graph, 'maxflow', 'find a maximum flow and a minimum cut', '"p max"')
    .option('--flow', 'print the flow on each arc')
    .option('--cut', 'print the nodes on the source side of a minimum cut')
    .addOption(timeLimitOption())
    .action(async (path: string, flags: MaxFlowFlags) => {
      code = await maxFlowCommand(path, flags);
    });

  dimacsCommand(graph, 'mincost', 'find a minimum-cost flow or assignment', '"p min" or "p asn"')
    .option('--flow', 'print the flow on each arc, or the assigned pairs')
    .option('--potentials', 'print the potential of each node of a "p min" file')
    .addOption(timeLimitOption())
    .action(async (path: string, flags: MinCostFlags) => {
      code = await minCostCommand(path, flags);
    });

  dimacsCommand(graph, 'matching', 'find a maximum-weight matching', '"p edge"')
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

  dimacsCommand(graph, 'mincut', 'find a global minimum cut', '"p edge"')
    .option('--cut', 'print the nodes on one side')
    .addOption(timeLimitOption())
    .action(async (path: string, flags: MinCutFlags) => {
      code = await minCutCommand(path, flags);
    });

  try {
    await program.parseAsync(args, { from: 'user' });
    return code;
  } catch (error) {
    return report(error);
  }
}

function modelCommand(program: Command, name: string, description: string): Command {
  const command = program
    .command(name)
    .description(description)
    .argument('<model>', MODEL_FILE)
    .option('--json', 'print one JSON object');
  return withReadingOptions(command).option(
    '--memory-limit <megabytes>',
    'for elimination and search (default: 256)',
    amountOf('megabytes'),
  );
}

function dimacsCommand(graph: Command, name: string, description: string, kinds: string): Command {
  return graph
    .command(name)
    .description(description)
    .argument('<file>', `a DIMACS ${kinds} file, perhaps .gz or .xz; - for standard input`)
    .option('--json', 'print one JSON object');
}

function addVerify(program: Command): Command {
  const command = program
    .command('verify')
    .description('check a certificate against a model, without solving')
    .argument('<model>', MODEL_FILE)
    .argument('<certificate>', 'a file written by "vcsp solve --certificate"; - for standard input')
    .option('--json', 'print one JSON object');
  return withReadingOptions(command);
}

function addConvert(program: Command): Command {
  const command = program
    .command('convert')
    .description('write a model in another format, and say what it loses')
    .argument('<in>', MODEL_FILE)
    .argument('<out>', 'a .json, .wcsp, .cfn or .uai file, perhaps .gz; - for standard output')
    .addOption(
      new Option('--to <format>', 'the format to write (default: by the name; json for -)').choices(
        WRITTEN_FORMATS,
      ),
    )
    .option('--force', 'replace the file if it exists');
  return withReadingOptions(command);
}

function addReduce(program: Command): Command {
  const command = program
    .command('reduce')
    .description("restate a problem by one of the papers' reductions, or list them")
    .argument('[reduction]', 'its name; without one, all are listed')
    .argument('[file]', 'a DIMACS graph, network or CNF, or a model; - for standard input')
    .option('--json', 'print one JSON object')
    .option('--solve', "solve the target, and print the source's optimum and solution")
    .addOption(timeLimitOption())
    .option('--terminals <list>', 'nodes or variables, with commas between')
    .option('--costs <list>', 'α,β or α,β,γ', parseCosts)
    .option('--graph <file>', 'for xor-gadget: the graph to cut (default: one edge)')
    .option(
      '--max-size <count>',
      'of values and costs in the target (default: 10000000)',
      wholeNumber(0, MAX_SIZE),
    );
  return withReadingOptions(withOutputOptions(command));
}

function addGenerate(program: Command): Command {
  const command = program
    .command('generate')
    .description('write an example from a seeded family, or list the families')
    .argument('[family]', 'its name; without one, all are listed')
    .option('--size <n>', 'N, as the list explains it', wholeNumber(0, Number.MAX_SAFE_INTEGER))
    .option('--seed <n>', 'the same seed gives the same example', wholeNumber(0, 2 ** 31 - 1), 1)
    .option('--json', 'print the list as one JSON object');
  return withOutputOptions(command);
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
