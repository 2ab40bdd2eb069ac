import type { Choices } from '@vcsp/core';

/** Some choices as a witness states them. */
export function nameChoices(
  { variable, value }: Choices,
  some: readonly number[],
): { variables: number[]; values: number[] } {
  return {
    variables: some.map((choice) => variable[choice]),
    values: some.map((choice) => value[choice]),
  };
}
