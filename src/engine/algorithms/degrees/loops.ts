// The compiled loop of `kernel.ts`.
import type { int } from '../../wasm/dialect.ts';

export function countInEdges(dst: Int32Array, numEdges: int, degrees: Float64Array): void {
  for (let edge = 0; edge < numEdges; edge++) degrees[dst[edge]] += 1;
}
