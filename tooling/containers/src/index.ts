/** Data structures that several libraries need. Each bundles those it uses, so that none has to export them. */
export { sortIntoBuckets, type Buckets } from './buckets';
export { enlist } from './enlist';
export { Groups } from './groups';
export { GrowableArray } from './growable-array';
export { Parity } from './parity';
