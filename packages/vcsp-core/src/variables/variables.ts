import { GrowableArray } from '@vcsp/containers';
import { invalid, ModelError, quote } from '../errors';
import { MODEL_LIMITS } from '../limits';
import { Domain, type Value } from './domain';

/** Variables that were declared in one call. */
export interface VariableGroup {
  /**
   * `single`: one variable called `name`. `array`: `name[0]`, `name[1]`, …
   * `numbered`: each is called by its own index. `ordinal`: by its index plus 1.
   */
  readonly naming: 'single' | 'array' | 'numbered' | 'ordinal';
  readonly name: string;
  readonly first: number;
  readonly count: number;
}

/** The names and values of a model's variables. */
export interface Variables {
  readonly count: number;
  readonly groups: readonly VariableGroup[];
  name(variable: number): string;
  domain(variable: number): Domain;
  /** −1 if no variable has the name. */
  indexOf(name: string): number;
}

const ARRAY_MEMBER = /^(.*)\[(0|[1-9]\d*)\]$/s;
const NUMBER = /^(0|[1-9]\d*)$/;

/** Stores a name for each group, not for each variable, and as a rule each distinct domain once. */
export class VariableTable implements Variables {
  readonly groups: VariableGroup[] = [];
  readonly sizes = new GrowableArray(Int32Array);
  private readonly domainIds = new GrowableArray(Int32Array);
  private readonly domains: Domain[] = [];
  private readonly domainByKey = new Map<string, number>();
  private readonly singles = new Map<string, number>();
  private readonly arrays = new Map<string, VariableGroup>();
  /** The size of every variable; 0 if they differ. Spares a look at `sizes`, which may be far away. */
  private commonSize = 0;
  private totalValues = 0;
  /** Variables often come in runs that have one domain. */
  private latest?: { readonly domain: Domain; readonly id: number };

  get count(): number {
    return this.sizes.length;
  }

  name(variable: number): string {
    const { naming, name, first } = this.groupOf(variable);
    if (naming === 'single') return name;
    if (naming === 'array') return `${name}[${variable - first}]`;
    return String(naming === 'ordinal' ? variable + 1 : variable);
  }

  sizeOf(variable: number): number {
    return this.commonSize || this.sizes.items[variable];
  }

  domain(variable: number): Domain {
    return this.domains[this.domainIds.items[variable]];
  }

  indexOf(name: string): number {
    return this.singles.get(name) ?? this.indexOfGenerated(name);
  }

  /** Returns the index of the first. */
  addNamed(naming: 'single' | 'array', name: string, count: number, domain: Domain): number {
    if (typeof name !== 'string' || name === '') throw invalid('a variable needs a name');
    if (naming === 'single' ? this.singles.has(name) : this.arrays.has(name)) throw nameTaken(name);
    const group = this.addGroup(naming, name, count, count * domain.size);
    if (naming === 'single') this.singles.set(name, group.first);
    else this.arrays.set(name, group);
    const id = this.isWorthSharing(domain) ? this.intern(domain) : this.domains.push(domain) - 1;
    for (let offset = 0; offset < count; offset++) this.append(id);
    return group.first;
  }

  /** Returns the index of the first. */
  addNumbered(sizes: ArrayLike<number>): number {
    const idBySize = new Map<number, number>();
    let values = 0;
    for (let offset = 0; offset < sizes.length; offset++) {
      const size = sizes[offset];
      if (!idBySize.has(size)) idBySize.set(size, this.intern(Domain.range(0, size - 1)));
      values += size;
    }
    const { first } = this.addGroup('numbered', '', sizes.length, values);
    for (let offset = 0; offset < sizes.length; offset++) {
      this.append(idBySize.get(sizes[offset]) ?? 0);
    }
    return first;
  }

  /** Returns the index of the first. Those that follow others like them join their group. */
  addOrdinal(count: number, domain: Domain): number {
    const { groups } = this;
    const before = groups.at(-1);
    const { first } = this.addGroup('ordinal', '', count, count * domain.size);
    const id = this.intern(domain);
    if (before?.naming === 'ordinal' && this.domainIds.items[first - 1] === id)
      groups.splice(-2, 2, { ...before, count: before.count + count });
    for (let offset = 0; offset < count; offset++) this.append(id);
    return first;
  }

  /** See `CostNetwork.numericOrders`. */
  numericOrders(): Map<number, Int32Array> {
    const byDomain = this.domains.map(numericOrder);
    const orders = new Map<number, Int32Array>();
    if (!byDomain.some(Boolean)) return orders;
    this.domainIds.view().forEach((id, variable) => {
      const order = byDomain[id];
      if (order) orders.set(variable, order);
    });
    return orders;
  }

  /** The variables so far, unaffected by later ones. */
  snapshot(): Variables {
    this.checkNames();
    const { count } = this;
    return {
      count,
      groups: [...this.groups],
      name: (variable) => this.name(variable),
      domain: (variable) => this.domain(variable),
      indexOf: (name) => {
        const index = this.indexOf(name);
        return index < count ? index : -1;
      },
    };
  }

  /** A name that is given may also be one that is generated. */
  private checkNames(): void {
    const { groups } = this;
    if (groups.length === this.singles.size) return;
    let previous: VariableGroup | undefined;
    for (const group of groups) {
      const { naming, name, first, count } = group;
      if (naming === 'single' && this.indexOfGenerated(name) >= 0) throw nameTaken(name);
      if (count === 0) continue;
      if (naming === 'numbered' && previous?.naming === 'ordinal') throw nameTaken(String(first));
      previous = group;
    }
  }

  private addGroup(
    naming: VariableGroup['naming'],
    name: string,
    count: number,
    values: number,
  ): VariableGroup {
    if (!Number.isInteger(count) || count < 0)
      throw invalid(`${count} is not a count of variables`);
    if (this.count + count > MODEL_LIMITS.variables)
      throw new ModelError('size', `more than ${MODEL_LIMITS.variables} variables`);
    if (this.groups.length === MODEL_LIMITS.declarations)
      throw new ModelError(
        'size',
        `more than ${MODEL_LIMITS.declarations} declarations of variables`,
      );
    if (this.totalValues + values > MODEL_LIMITS.values) {
      throw new ModelError(
        'size',
        `the variables have more than ${MODEL_LIMITS.values} values in all`,
      );
    }
    this.totalValues += values;
    this.sizes.reserve(count);
    this.domainIds.reserve(count);
    const group = { naming, name, first: this.count, count };
    this.groups.push(group);
    return group;
  }

  /** Where most variables have a short list of their own, looking for an equal one is wasted. */
  private isWorthSharing({ range, size }: Domain): boolean {
    const distinct = this.domains.length;
    return range !== undefined || size > 64 || distinct < 4096 || 2 * distinct < this.count;
  }

  private append(domainId: number): void {
    this.domainIds.push(domainId);
    const { size } = this.domains[domainId];
    this.commonSize = this.count === 0 || size === this.commonSize ? size : 0;
    this.sizes.push(size);
  }

  private intern(domain: Domain): number {
    if (this.latest?.domain === domain) return this.latest.id;
    const { range, size } = domain;
    const key = range ? `${range.from} ${range.step} ${size}` : JSON.stringify(domain.values());
    let id = this.domainByKey.get(key);
    if (id === undefined) this.domainByKey.set(key, (id = this.domains.push(domain) - 1));
    this.latest = { domain, id };
    return id;
  }

  private groupOf(variable: number): VariableGroup {
    let low = 0;
    for (let high = this.groups.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.groups[middle].first <= variable) low = middle;
      else high = middle - 1;
    }
    return this.groups[low];
  }

  private hasNaming(variable: number, naming: VariableGroup['naming']): boolean {
    return variable >= 0 && variable < this.count && this.groupOf(variable).naming === naming;
  }

  private indexOfGenerated(name: string): number {
    if (NUMBER.test(name)) {
      const number = Number(name);
      if (this.hasNaming(number, 'numbered')) return number;
      return this.hasNaming(number - 1, 'ordinal') ? number - 1 : -1;
    }
    const member = ARRAY_MEMBER.exec(name);
    const group = member && this.arrays.get(member[1]);
    return group && Number(member[2]) < group.count ? group.first + Number(member[2]) : -1;
  }
}

export function checkIndex({ count }: Variables, variable: number): number {
  if (variable >>> 0 === variable && variable < count) return variable;
  throw invalid(`there is no variable ${variable}; the model has ${count}`);
}

export function indexOfName(variables: Variables, name: string): number {
  const variable = variables.indexOf(name);
  if (variable >= 0) return variable;
  throw invalid(`the model has no variable ${quote(name)}`);
}

export function positionOf(variables: Variables, variable: number, value: Value): number {
  const position = variables.domain(variable).positionOf(value);
  if (position >= 0) return position;
  throw invalid(`${quote(value)} is not a value of ${quote(variables.name(variable))}`);
}

function numericOrder(domain: Domain): Int32Array | undefined {
  if (domain.range || !domain.isNumeric()) return undefined;
  const values = domain.values();
  const order = Int32Array.from(values.keys()).sort((a, b) => values[a] - values[b]);
  return order.some((position, rank) => position !== rank) ? order : undefined;
}

function nameTaken(name: string): Error {
  return invalid(`two variables are called ${quote(name)}`);
}
