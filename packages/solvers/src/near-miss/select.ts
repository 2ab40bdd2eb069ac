/** The numbers below `count` that pass, and by number its place among them or −1. */
export function select(
  count: number,
  passes: (item: number) => boolean,
): { items: Int32Array; place: Int32Array } {
  const place = new Int32Array(count).fill(-1);
  const items = new Int32Array(count);
  let length = 0;
  for (let item = 0; item < count; item++) if (passes(item)) items[(place[item] = length++)] = item;
  return { items: items.subarray(0, length), place };
}
