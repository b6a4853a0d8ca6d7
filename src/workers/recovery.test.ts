import { expect, it } from 'vitest';
import { grid, rmat } from '../engine/generators/shapes.ts';
import { Random } from '../engine/runtime/random.ts';
import { clusterOf, script, traced } from './testing/clusters.ts';

const graph = rmat(64, 300, 3);
// Two loops, one with object values and random numbers, so every part of a checkpoint matters.
const program = script(`export default (graph) => {
  const ranks = graph.pageRank({ iterations: 12 }).mapVertices((id, rank) => ({ rank, seen: new Set([id]) }));
  return ranks.pregel({
    initialMsg: 0, maxIterations: 12, activeDirection: 'out', onLimit: () => {}, mergeMsg: 'sum',
    vprog: (id, { rank, seen }, sum) => ({ rank: rank / 2 + sum + Math.random(), seen: new Set([...seen, Math.floor(sum)]) }),
    sendMsg: (t) => { if (Math.random() < 0.3) t.sendToDst(t.srcAttr.rank * t.attr); },
  });
}`);
const job = { graph, program, checkpointInterval: 4, trace: { drawn: [0, 1, 2, 3] } };
const comparable = (steps) => steps.map(({ counters: _times, ...step }) => step);

it('a worker killed at 50 seeded moments leaves the result and the trace the same to the bit', async () => {
  const whole = await traced(2, job);
  const random = new Random(9);
  const resumedAfter = new Set();
  for (let attempt = 0; attempt < 50; attempt++) {
    const [worker, step] = [random.below(2), random.below(whole.steps.length - 1)];
    const events = [];
    // Half are planned at the start of a step. The others strike from outside, wherever the worker has got to.
    const kills = attempt % 2 === 0 ? [{ worker, step }] : [];
    let hasStruck = kills.length > 0;
    const onTrace = (batch) => {
      events.push(...batch);
      if (hasStruck || events.filter(({ type }) => type === 'step').length < step) return;
      hasStruck = true;
      clusterOf(2).kill(worker);
    };
    const result = await clusterOf(2).run({ ...job, kills }, { onTrace });
    expect(result.columns).toEqual(whole.result.columns);
    expect(comparable(events.flatMap((event) => event.step ?? []))).toEqual(comparable(whole.steps));
    const recoveries = events.flatMap((event) => event.recovery ?? []);
    if (kills.length === 0) continue;
    expect(recoveries).toMatchObject([{ worker }]);
    resumedAfter.add(recoveries[0].checkpoint?.step);
  }
  const checkpoints = whole.steps.filter(({ isCheckpoint }) => isCheckpoint).map(({ index }) => index);
  expect(resumedAfter).toEqual(new Set([undefined, ...checkpoints]));
}, 400_000);

it('goes on from the checkpoint rather than from the start', async () => {
  const logged = [];
  const counting = script(`export default (graph) => graph.mapVertices(() => 0).iterate({
    iterations: 9, mergeMsg: 'sum', sendMsg: () => {}, vprog: (id, round) => { if (id === 0) console.log(round + 1); return round + 1; },
  })`);
  const killed = {
    graph: grid(2, 2),
    program: counting,
    checkpointInterval: 4,
    trace: { drawn: [] },
    kills: [{ worker: 1, step: 8 }],
  };
  await clusterOf(2).run(killed, { onLog: ({ text }) => logged.push(Number(text)) });
  // Worker 1 dies as superstep 7 begins, which worker 0 may already have applied.
  expect(logged.join(' ')).toMatch(/^1 2 3 4 5 6 (7 )?5 6 7 8 9$/);
});

it('a worker that keeps dying ends the run with an error, and the next job runs', async () => {
  const dying = script('export default (graph) => graph.mapVertices((id) => (id === 1 ? process.exit(3) : 0))');
  await expect(clusterOf(2).run({ graph, program: dying })).rejects.toThrow(/^Worker 1 keeps dying.*status 3/);
  expect(
    (await clusterOf(2).run({ graph: grid(2, 2), program: script('export default (graph) => graph') })).rowCount,
  ).toBe(4);
});
