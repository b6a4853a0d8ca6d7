const slowerBy = 1.3;
/** Below this, a lead is the timer's noise. */
const leastMilliseconds = 1;

/** The worker that took clearly longer than the mean of the others, and by how much. */
export function findStraggler(
  times: readonly number[],
): { readonly worker: number; readonly lead: number } | undefined {
  if (times.length < 2) return undefined;
  const longest = Math.max(...times);
  const others = (times.reduce((sum, time) => sum + time) - longest) / (times.length - 1);
  const lead = longest - others;
  return longest > others * slowerBy && lead >= leastMilliseconds
    ? { worker: times.indexOf(longest), lead }
    : undefined;
}
