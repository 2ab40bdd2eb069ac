/** A diagram as plain data, which a worker can make and the page shows. */
import type { Instance } from '@vcsp/core';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly lines: readonly string[];
  readonly isMarked?: boolean;
}

interface Stroke {
  readonly label?: string;
  readonly isMarked?: boolean;
  readonly isDashed?: boolean;
  readonly hasArrow?: boolean;
}

export interface Arc extends Stroke {
  readonly tail: number;
  readonly head: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Layout extends Size {
  /** The point is the centre. */
  readonly boxes: readonly (Box & Point & Size)[];
  /** The point is the label's. */
  readonly strokes: readonly (Stroke & Point & { readonly path: string })[];
}

export interface Drawing extends Layout {
  readonly title: string;
  readonly caption: string;
}

export const LINE_HEIGHT = 16;
const CHARACTER_WIDTH = 7.3;
const MAX_NAME = 12;

export function sizeOf(lines: readonly string[]): Size {
  const longest = Math.max(...lines.map(({ length }) => length));
  return { width: 14 + CHARACTER_WIDTH * longest, height: 10 + LINE_HEIGHT * lines.length };
}

function shorten(name: string): string {
  return name.length > MAX_NAME ? `${name.slice(0, MAX_NAME - 1)}…` : name;
}

export function variableLabel({ variables }: Instance, variable: number): string {
  return shorten(variables.name(variable));
}

export function valueLabel({ variables }: Instance, variable: number, position: number): string {
  return shorten(String(variables.domain(variable).valueAt(position)));
}

/** An internal cost in the user's units, to four digits. The sign stays that of a cost to minimise. */
export function amountLabel({ unit }: Instance, amount: number): string {
  if (amount === Infinity) return '∞';
  return String(Number((amount * Math.abs(unit.toNumber())).toPrecision(4)));
}
