/**
 * Hochbaum's pseudoflow algorithm, highest label first ("The Pseudoflow Algorithm: A New Algorithm
 * for the Maximum-Flow Problem"). O(n²m) time, and O(n) memory beside the graph.
 *
 * Nodes may hold an excess or a deficit. They form a forest in which only roots do. A tree whose
 * root has an excess hangs itself under a node one label lower, and pushes the excess to its new
 * root, splitting where an arc is too narrow. It ends when no excess can reach a deficit.
 *
 * An excess that is cut off would climb until it passes an empty label, which one long path
 * elsewhere in the graph can put very high. So a share of the time spent relabelling goes to
 * searching around the climbing root, and a region found to have no way out is retired at once.
 */
import type { Amounts, Layout } from './layout';

const NONE = -1;
/** Roots processed between two looks at the clock. */
const BATCH = 2048;
/** The fewest slots relabelled between two searches, and how many of them pay for a slot searched. */
const SEARCH_INTERVAL = 512;
const SEARCH_PRICE = 16;
/**
 * Where this share of the nodes are deficits beside a node that is none, as in a picture, exact distances
 * cost more than they save. One node in every `stride` is looked at.
 */
const SCATTERED = { share: 1 / 8, stride: 7 };

export class Pseudoflow {
  private readonly first: Int32Array;
  private readonly head: Int32Array;
  private readonly sister: Int32Array;
  /** The label of nodes that can reach no deficit. */
  private readonly unreachable: number;

  /** At most the distance to a deficit. It never falls from a parent to a child. */
  private readonly label: Int32Array;
  /** By label: how many nodes have it. */
  private readonly population: Int32Array;
  /** The node's slots before this one lead to no lower label. */
  private readonly currentSlot: Int32Array;

  private readonly parent: Int32Array;
  /** The slot from a node to its parent. */
  private readonly parentSlot: Int32Array;
  private readonly firstChild: Int32Array;
  /** The next sibling; for a waiting root, the next root of its label. */
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  /** By label: the top of the stack of roots with an excess. Meaningful up to `highest`. */
  private readonly waiting: Int32Array;
  private highest = NONE;

  /** Slots relabelled since the last search, and how many the next one waits for. */
  private relabelled = 0;
  private searchAfter = SEARCH_INTERVAL;
  /** The nodes that the search has reached, as a list and as flags. */
  private readonly region: Int32Array;
  private regionSize = 0;
  private readonly inRegion: Uint8Array;

  /** Works in place on `residual` (by slot) and `excess` (by node; negative for a deficit). */
  constructor(
    { nodeCount, first, head, sister }: Layout,
    private readonly residual: Amounts,
    private readonly excess: Float64Array,
  ) {
    this.first = first;
    this.head = head;
    this.sister = sister;
    this.unreachable = nodeCount;
    this.label = new Int32Array(nodeCount).fill(nodeCount);
    this.population = new Int32Array(nodeCount + 1);
    this.currentSlot = first.slice(0, nodeCount);
    this.parent = new Int32Array(nodeCount).fill(NONE);
    this.parentSlot = new Int32Array(nodeCount);
    this.firstChild = new Int32Array(nodeCount).fill(NONE);
    this.next = new Int32Array(nodeCount);
    this.previous = new Int32Array(nodeCount);
    this.waiting = new Int32Array(nodeCount + 1);
    this.region = new Int32Array(nodeCount);
    this.inRegion = new Uint8Array(nodeCount);
  }

  /** Returns whether it finished. */
  run(shouldStop: () => boolean): boolean {
    if (shouldStop()) return false;
    if (this.hasScatteredDeficits()) this.labelFlat();
    else this.labelByDistance();
    while (this.processBatch()) {
      if (shouldStop()) return false;
    }
    return true;
  }

  private hasScatteredDeficits(): boolean {
    const { first, head, excess } = this;
    let count = 0;
    for (let node = 0; node < excess.length; node += SCATTERED.stride) {
      let slot = first[node];
      while (slot < first[node + 1] && excess[head[slot]] < 0) slot++;
      if (excess[node] < 0 && slot < first[node + 1]) count++;
    }
    return count * SCATTERED.stride >= SCATTERED.share * excess.length;
  }

  private labelFlat(): void {
    const { excess, label, population } = this;
    for (let node = 0; node < label.length; node++) {
      population[(label[node] = excess[node] < 0 ? 0 : 1)]++;
      if (excess[node] > 0) this.wait(node);
    }
  }

  private labelByDistance(): void {
    const { first, head, sister, residual, excess, label, population, unreachable } = this;
    const queue = this.parentSlot; // free until the first merger
    let end = 0;
    for (let node = 0; node < label.length; node++) {
      if (excess[node] >= 0) continue;
      label[node] = 0;
      queue[end++] = node;
    }
    for (let index = 0; index < end; index++) {
      const node = queue[index];
      const distance = label[node];
      population[distance]++;
      for (let slot = first[node], last = first[node + 1]; slot < last; slot++) {
        const neighbour = head[slot];
        if (label[neighbour] === unreachable && residual[sister[slot]] > 0) {
          label[neighbour] = distance + 1;
          queue[end++] = neighbour;
        }
      }
    }
    for (let node = 0; node < label.length; node++) {
      if (excess[node] > 0 && label[node] !== unreachable) this.wait(node);
    }
  }

  /** Returns whether roots may still be waiting. */
  private processBatch(): boolean {
    const { waiting, next, label, population } = this;
    for (let step = 0; step < BATCH; step++) {
      while (this.highest >= 0 && waiting[this.highest] === NONE) this.highest--;
      const level = this.highest;
      if (level < 0) return false;
      const root = waiting[level];
      waiting[level] = next[root];
      if (this.relabelled >= this.searchAfter) this.retireIfCutOff(root);
      if (label[root] !== level) continue; // retired with a region
      if (level > 0 && population[level - 1] === 0) this.retire(root);
      else this.mergeOrRelabel(root);
    }
    return true;
  }

  private wait(root: number): void {
    const level = this.label[root];
    while (this.highest < level) this.waiting[++this.highest] = NONE;
    this.next[root] = this.waiting[level];
    this.waiting[level] = root;
  }

  /** Takes a tree above an empty label out of play: nothing in it can reach a deficit. */
  private retire(root: number): void {
    const { label, population, parent, firstChild, next } = this;
    let node = root;
    for (;;) {
      population[label[node]]--;
      label[node] = this.unreachable;
      if (firstChild[node] !== NONE) {
        node = firstChild[node];
        continue;
      }
      while (node !== root && next[node] === NONE) node = parent[node];
      if (node === root) return;
      node = next[node];
    }
  }

  private retireIfCutOff(root: number): void {
    const { label, population, region, inRegion } = this;
    const outcome = this.search(root, this.relabelled / SEARCH_PRICE);
    for (let index = 0; index < this.regionSize; index++) {
      const node = region[index];
      inRegion[node] = 0;
      if (outcome !== 'closed') continue;
      population[label[node]]--;
      label[node] = this.unreachable;
    }
    this.searchAfter = outcome === 'too large' ? 2 * this.relabelled : SEARCH_INTERVAL;
    this.relabelled = this.regionSize = 0;
  }

  /** Gathers the whole trees that the root can reach, within a budget of slots. */
  private search(root: number, budget: number): 'closed' | 'open' | 'too large' {
    const { first, head, residual, excess, parent, firstChild, next, region } = this;
    this.reach(root);
    for (let index = 0; index < this.regionSize; index++) {
      const node = region[index];
      if (excess[node] < 0) return 'open';
      budget -= first[node + 1] - first[node];
      if (budget < 0) return 'too large';
      if (parent[node] !== NONE) this.reach(parent[node]);
      for (let child = firstChild[node]; child !== NONE; child = next[child]) this.reach(child);
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        if (residual[slot] > 0) this.reach(head[slot]);
      }
    }
    return 'closed';
  }

  private reach(node: number): void {
    if (this.inRegion[node] === 1 || this.label[node] === this.unreachable) return;
    this.inRegion[node] = 1;
    this.region[this.regionSize++] = node;
  }

  /**
   * Walks, depth first, the part of the tree that has the root's label, looking for a way one label
   * down. A node that has none is relabelled once its children are.
   */
  private mergeOrRelabel(root: number): void {
    const { first, head, residual, label, population, currentSlot, parent, firstChild, next } =
      this;
    const level = label[root];
    let node = root;
    for (;;) {
      const last = first[node + 1];
      for (let slot = currentSlot[node]; slot < last; slot++) {
        if (label[head[slot]] === level - 1 && residual[slot] > 0) {
          currentSlot[node] = slot;
          this.merge(node, slot);
          this.push(root);
          return;
        }
      }
      currentSlot[node] = last;
      let child = firstChild[node];
      for (;;) {
        while (child !== NONE && label[child] !== level) child = next[child];
        if (child !== NONE) break;
        label[node] = level + 1;
        population[level]--;
        population[level + 1]++;
        currentSlot[node] = first[node];
        this.relabelled += first[node + 1] - first[node];
        if (node === root) {
          this.wait(root);
          return;
        }
        child = next[node];
        node = parent[node];
      }
      node = child;
    }
  }

  /** Hangs the tree of `node` under the far end of `slot`, reversing the path to its old root. */
  private merge(node: number, slot: number): void {
    const { parent, parentSlot, sister } = this;
    let newParent = this.head[slot];
    for (;;) {
      const oldParent = parent[node];
      const oldSlot = parentSlot[node];
      if (oldParent !== NONE) this.detach(node);
      this.attach(node, newParent, slot);
      if (oldParent === NONE) return;
      newParent = node;
      node = oldParent;
      slot = sister[oldSlot];
    }
  }

  /** Moves a node's excess to its root. What an arc cannot take stays behind, in a new tree. */
  private push(node: number): void {
    const { parent, parentSlot, sister, residual, excess } = this;
    let amount = excess[node];
    excess[node] = 0;
    for (let above = parent[node]; above !== NONE; node = above, above = parent[node]) {
      const slot = parentSlot[node];
      const room = residual[slot];
      if (room < amount) {
        excess[node] = amount - room;
        amount = room;
        this.detach(node);
        this.wait(node);
        if (amount === 0) return;
      }
      residual[slot] = room - amount;
      residual[sister[slot]] += amount;
    }
    const before = excess[node];
    excess[node] = before + amount;
    if (before <= 0 && before + amount > 0) this.wait(node);
  }

  private attach(node: number, newParent: number, slot: number): void {
    const sibling = this.firstChild[newParent];
    this.next[node] = sibling;
    this.previous[node] = NONE;
    if (sibling !== NONE) this.previous[sibling] = node;
    this.firstChild[newParent] = node;
    this.parent[node] = newParent;
    this.parentSlot[node] = slot;
  }

  private detach(node: number): void {
    const before = this.previous[node];
    const after = this.next[node];
    if (before === NONE) this.firstChild[this.parent[node]] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
    this.parent[node] = NONE;
  }
}
