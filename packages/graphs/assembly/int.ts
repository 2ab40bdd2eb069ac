/** Takes the place of `src/kernels/int.ts` in WebAssembly. */

export type int = i32;

export function toInt(whole: number): int {
  return i32(whole);
}
