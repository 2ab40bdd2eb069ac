import {
  classify,
  type ClassReport,
  type NamedTriangle,
  type SchemeReport,
  type TriangleReport,
} from '@vcsp/solvers';
import { Exit } from '../exit';
import { loadModel, onModel, type ModelFlags } from '../files';
import { describeNearest, quoted } from '../term-text';
import { counted, printJson, printLines } from '../terminal';

export interface ClassifyFlags extends ModelFlags {
  readonly json?: boolean;
  readonly memoryLimit?: number;
}

const SCHEMES: Record<SchemeReport['scheme'], string> = {
  crisp: 'as a CSP',
  'max-csp': 'as Max-CSP',
  order: 'by order',
  minimum: 'by minimum',
  maximum: 'by maximum',
};

const FAMILIES: Record<SchemeReport['family'], string> = {
  tractable: 'every model with only these types is tractable',
  'np-hard': 'these types alone guarantee nothing',
  undecided: 'tractable if there are no more types',
};

export async function classifyCommand(path: string, flags: ClassifyFlags): Promise<number> {
  const instance = await loadModel(path, flags);
  const { parts, classes, nearest, triangles } = onModel(path, instance, () =>
    classify(instance, flags),
  );
  const variables = instance.variables.count;
  const terms = instance.terms.count;
  if (flags.json) {
    printJson({ variables, terms, parts, classes, nearest, triangles });
  } else {
    const size = `${counted(variables, 'variable')}, ${counted(terms, 'term')}, ${counted(parts, 'independent part')}`;
    printLines([
      size,
      ...describeClasses(classes),
      ...describeNearest(instance, nearest),
      '',
      ...describeTriangles(triangles),
    ]);
  }
  return Exit.Proved;
}

/** A reason is given once, and then by the name of the class that had it first. */
export function describeClasses(reports: readonly ClassReport[]): string[] {
  const firstWith = new Map<string, string>();
  return reports.flatMap((report) => {
    if (report.status === 'in') {
      const order = report.order ?? [];
      const heading = `${report.class}: in${report.remark ? `, ${report.remark}` : ''}`;
      return order.length > 0 ? [heading, `  in the order ${quoted(order)}`] : [heading];
    }
    const earlier = firstWith.get(report.witness.message);
    if (earlier) return [`${report.class}: ${report.status}, as for ${earlier}`];
    firstWith.set(report.witness.message, report.class);
    return describeRefusal(report);
  });
}

function describeRefusal(report: ClassReport & { status: 'out' | 'undecided' }): string[] {
  const lines = [`${report.class}: ${report.status}`, `  ${report.witness.message}`];
  if (report.witness.kind === 'four-cells') {
    lines.push(
      report.status === 'out'
        ? '  and no other order of the values makes the model submodular'
        : '  and no order of the values that mends this was found, though one may exist',
    );
  }
  if (report.witness.kind === 'crossing')
    lines.push('  and no renaming makes the model cross-free');
  return lines;
}

function describeTriangles(report: TriangleReport): string[] {
  if (report.status === 'unexamined')
    return [`Triangles are not examined: ${report.witness.message}.`];
  const { status, schemes } = report;
  if (status === 'complete' && schemes[0].examples.length === 0) return ['There are no triangles.'];
  const lines = schemes.flatMap(({ scheme, examples, family }) => [
    `Triangles ${SCHEMES[scheme]}: {${examples.map(({ type }) => type).join(', ')}}; ${FAMILIES[family]}`,
    ...examples.map(describeTriangle),
  ]);
  if (status === 'partial')
    lines.push('Not every triangle was examined, so there may be more types.');
  if (schemes.some(({ family }) => family === 'np-hard'))
    lines.push(
      'Types that guarantee nothing occur in NP-hard families of models, and in easy models too.',
    );
  return lines;
}

function describeTriangle({ type, variables, values, costs }: NamedTriangle): string {
  const choices = variables.map(
    (name, at) => `${JSON.stringify(name)} = ${JSON.stringify(values[at])}`,
  );
  const shown = costs.map((cost) => (cost === 'inf' ? 'forbidden' : cost.toString()));
  return `  ${type.padEnd(5)} ${choices.join(', ')}: ${shown.join(', ')}`;
}
