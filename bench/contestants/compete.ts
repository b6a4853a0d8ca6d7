import { readFileSync, writeFileSync } from 'node:fs';
import type { Order } from '../protocol.ts';

/** Does the timed work, and returns a function that reads the answer off afterwards. */
export type Task = () => ((vertex: number) => number) | Promise<(vertex: number) => number>;

export const order = JSON.parse(process.argv[2]) as Order;

export function report(task: string, ...samples: number[]): void {
  console.log(`@@ ${JSON.stringify({ task, samples })}`);
}

export function saveAnswer(task: string, answerAt: (vertex: number) => number): void {
  writeFileSync(
    `${order.answers}/${task}.f64`,
    new Float64Array(order.numVertices).map((_, vertex) => answerAt(vertex)),
  );
}

/**
 * `prepare` gives the task, and its time does not count. The tasks in `inTurn` are repeated in turn, and without a limit of
 * time: their differences are smaller than the machine's drift.
 */
export async function compete<Loaded>(
  load: () => Loaded | Promise<Loaded>,
  prepare: Record<string, (loaded: Loaded) => Task | Promise<Task>>,
  inTurn: readonly string[] = [],
): Promise<void> {
  const baseline = process.memoryUsage.rss();
  const started = performance.now();
  const loaded = await load();
  report('load', performance.now() - started);
  const together = order.tasks.filter((name) => inTurn.includes(name));
  for (const first of order.tasks.filter((name) => together.indexOf(name) <= 0)) {
    const entries: { name: string; task: Task; samples: number[] }[] = [];
    for (const name of first === together[0] ? together : [first])
      entries.push({ name, task: await prepare[name](loaded), samples: [] });
    const deadline = entries.length > 1 ? Infinity : performance.now() + order.budget;
    for (let round = 0; round < order.repeats && performance.now() < deadline; round++) {
      for (const { name, task, samples } of entries) {
        const before = performance.now();
        const answerAt = await task();
        samples.push(performance.now() - before);
        if (round === 0 && name === 'pagerank') report('peak', process.resourceUsage().maxRSS * 1024 - baseline);
        if (round === 0) saveAnswer(name, answerAt);
      }
    }
    for (const { name, samples } of entries) report(name, ...samples);
  }
}

/** The quickest plain way to read the file, for libraries that have no reader of their own. */
export function eachEdge(add: (src: number, dst: number, weight: number) => void): void {
  const bytes = readFileSync(order.path);
  const fields = [0, 0, 0];
  for (let at = 0, field = 0; at < bytes.length; at++) {
    if (bytes[at] > 32) {
      fields[field] = 10 * fields[field] + bytes[at] - 48;
    } else if (bytes[at] === 32) {
      field++;
    } else {
      add(fields[0], fields[1], fields[2]);
      fields[0] = fields[1] = fields[2] = field = 0;
    }
  }
}

export function labelsOf(groups: readonly (readonly (string | number)[])[]): (vertex: number) => number {
  let labels: Map<number, number> | undefined;
  return (vertex) => {
    labels ??= new Map(groups.flatMap((group, label) => group.map((member) => [Number(member), label] as const)));
    return labels.get(vertex) ?? Number.NaN;
  };
}
