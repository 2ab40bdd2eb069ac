/** An accent can be part of its letter, or follow it. A name is looked up as written, and then both ways. */
import type { Domain, ModelBuilder } from '@vcsp/core';

/** −1 if there is none. */
export function findVariable(model: ModelBuilder, name: string): number {
  const found =
    model.find(name) ?? model.find(name.normalize('NFC')) ?? model.find(name.normalize('NFD'));
  return found?.index ?? -1;
}

/** −1 if there is none. */
export function findValue(domain: Domain, value: string | number): number {
  const position = domain.positionOf(value);
  if (position >= 0 || typeof value === 'number') return position;
  return Math.max(
    domain.positionOf(value.normalize('NFC')),
    domain.positionOf(value.normalize('NFD')),
  );
}
