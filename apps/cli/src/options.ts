/** Options that several commands take, and the parsers of options' values. */
import { MODEL_FORMATS } from '@vcsp/formats';
import { InvalidArgumentError, Option, type Command } from 'commander';

export function timeLimitOption(): Option {
  return new Option('--time-limit <seconds>', 'stop after this long, with a bound').argParser(
    amountOf('seconds'),
  );
}

/** How a model is read. */
export function withReadingOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--from <format>', "the model's format (default: by its name or content)").choices(
        MODEL_FORMATS,
      ),
    )
    .option('--evidence <file>', 'evidence for X.uai (default: X.uai.evid or X.evid beside it)')
    .option('--no-evidence', 'ignore an evidence file beside the model')
    .option(
      '--precision <decimals>',
      'round costs to this many decimals, -15 to 15',
      wholeNumber(-15, 15),
    );
}

export function withOutputOptions(command: Command): Command {
  return command
    .option('-o, --output <file>', 'write to this file (default: standard output)')
    .option('--force', 'replace the file if it exists');
}

/** For an option that may be repeated. */
export function collect(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

export function amountOf(unit: string): (text: string) => number {
  return (text) => {
    if (text.trim() !== '' && Number(text) >= 0) return Number(text);
    throw new InvalidArgumentError(`Give a number of ${unit}, zero or more.`);
  };
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function parseCosts(text: string): number[] {
  const costs = text.split(',').map((cost) => cost.trim());
  if (costs.every((cost) => /^(-?\d+|inf)$/.test(cost)))
    return costs.map((cost) => (cost === 'inf' ? Infinity : Number(cost)));
  throw new InvalidArgumentError('Give whole numbers or "inf", with commas between.');
}
