/** Room for the scope and the costs of one term after another, so that reading them allocates nothing. */

/** Longer ones are rare, and cost more to fill than to make. */
const MAX_KEPT = 256;

export class ReusedScopes {
  private readonly byArity = Array.from(
    { length: MAX_KEPT },
    (): number[] | undefined => undefined,
  );

  /** The next call may overwrite it. */
  of(arity: number): number[] {
    if (arity >= MAX_KEPT) return zeros(arity);
    return (this.byArity[arity] ??= zeros(arity));
  }

  copy(variables: Int32Array, start: number, end: number): number[] {
    const scope = this.of(end - start);
    for (let at = start; at < end; at++) scope[at - start] = variables[at];
    return scope;
  }
}

function zeros(length: number): number[] {
  return Array<number>(length).fill(0);
}

export class ReusedCosts {
  items = new Float64Array(MAX_KEPT);
  private views = noViews();

  /** The first `length` of `items`, which grow if they must and keep what they hold. */
  first(length: number): Float64Array {
    if (length < MAX_KEPT) return (this.views[length] ??= this.items.subarray(0, length));
    if (length > this.items.length) {
      const items = new Float64Array(Math.max(length, 2 * this.items.length));
      items.set(this.items);
      this.items = items;
      this.views = noViews();
    }
    return this.items.subarray(0, length);
  }
}

function noViews(): (Float64Array | undefined)[] {
  return Array.from({ length: MAX_KEPT }, () => undefined);
}
