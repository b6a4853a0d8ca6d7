/** How often each number below `limit` occurs in the lists. */
export function tally(limit: number, ...lists: readonly Int32Array[]): Int32Array {
  const counts = new Int32Array(limit);
  for (const list of lists) for (let at = 0; at < list.length; at++) counts[list[at]]++;
  return counts;
}
