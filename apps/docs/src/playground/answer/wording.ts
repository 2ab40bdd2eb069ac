import type { Allocated, SolveProgress, SolveResult } from '@vcsp/solvers';

const MAX_NAMED = 12;

export function describeProgress({ seconds, cost, bound }: SolveProgress): string {
  const best =
    cost === undefined ? 'No answer yet' : `Best so far ${String(cost)}, not proved optimal`;
  return `${best}. None is better than ${String(bound)}. (${seconds.toFixed(1)} s)`;
}

/** `noun` is what the total is called. */
export function describeResult(
  result: SolveResult | Allocated,
  noun: 'Cost' | 'Value' | 'Score',
): string {
  const { methods, tolerance } = result;
  const how = methods.length > 0 ? ` by ${methods.join(', ')}` : '';
  const rounding =
    tolerance > 0 ? ` Costs were rounded, which moves a total by at most ${tolerance}.` : '';
  switch (result.status) {
    case 'optimal':
      return `${noun} ${String(result.cost)}, proved optimal${how}.${rounding}`;
    case 'infeasible': {
      const { reason } = result;
      if (reason.kind === 'limit')
        return `Infeasible: no total is better than ${String(reason.bound)}, which the limit rules out.`;
      const names = reason.variables.slice(0, MAX_NAMED).join(', ');
      const more = reason.variables.length > MAX_NAMED ? ' and others' : '';
      return `Infeasible: ${names ? `the terms on ${names}${more} forbid` : 'a constant forbids'} every assignment.`;
    }
    case 'feasible':
      return `${noun} ${String(result.cost)}, not proved optimal. None is better than ${String(result.bound)}.`;
    default:
      return `No answer was found. None is better than ${String(result.bound)}.`;
  }
}

/** The class that each part was solved as, and why. */
export function describeRoutes({ routes }: SolveResult): string[] {
  return routes.map((route) => {
    const { method, reason, remark, variableCount } = route;
    const way = route.class === undefined ? method : `${method}, as the class ${route.class},`;
    const who = variableCount === 1 ? '1 variable' : `${variableCount} variables`;
    return `${who} went to ${way} because ${reason}${remark ? ` (${remark})` : ''}.`;
  });
}
