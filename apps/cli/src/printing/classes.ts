import type { ClassReport } from '@vcsp/solvers';
import { quoted } from './terms';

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
