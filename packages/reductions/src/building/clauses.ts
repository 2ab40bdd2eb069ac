import { invalid } from './invalid';

/** A formula in conjunctive normal form. The literal v says that variable v is true, and −v that it is false. */
export interface Cnf {
  /** The variables are 1 to this. */
  readonly variableCount: number;
  readonly clauses: readonly (readonly number[])[];
}

/** The variable, from 0, and the value that makes the literal true. */
export interface Literal {
  readonly variable: number;
  readonly value: number;
}

/** Each clause's distinct literals. Clauses that always hold are only counted. */
export function clausesOf(
  { variableCount, clauses }: Cnf,
  most: number,
): { clauses: Literal[][]; tautologies: number } {
  if (variableCount >>> 0 !== variableCount)
    throw invalid(`${variableCount} is not a number of variables`);
  const open = clauses.flatMap((clause, index) => {
    const literals = new Set(clause);
    for (const literal of literals) {
      if (!Number.isInteger(literal) || literal === 0 || Math.abs(literal) > variableCount)
        throw invalid(
          `clause ${index + 1} has ${literal}, which is not a literal of ${variableCount} variables`,
        );
    }
    if (clause.some((literal) => literals.has(-literal))) return [];
    if (literals.size > most)
      throw invalid(
        `clause ${index + 1} has ${literals.size} literals; this reduction takes at most ${most}`,
      );
    return [
      Array.from(literals, (own) => ({ variable: Math.abs(own) - 1, value: Number(own > 0) })),
    ];
  });
  return { clauses: open, tautologies: clauses.length - open.length };
}
