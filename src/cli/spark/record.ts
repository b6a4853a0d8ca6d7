import { Tally } from '../../engine/trace/tally.ts';
import type { GraphRecord, Phase } from '../../engine/trace/types.ts';
import { formatValue } from '../../engine/values/format.ts';
import type { HistoryEntry, SparkFacts } from '../../formats/read/run-file/run-file.ts';
import { Stats } from '../stats.ts';
import { fromWire } from './executor/wire.ts';
import type { Placement, Step, WatchedStep } from './protocol.ts';

/** Collects what a driver reports into the file that `--stats` writes. A task does one partition, so each is a worker. */
export class RunRecord {
  private readonly stats = new Stats();
  private readonly history: { id: string; steps: HistoryEntry[] }[];
  private readonly lost: SparkFacts['lost'][number][] = [];
  private graph?: GraphRecord;
  private numSteps = 0;

  constructor(title: string, watched: readonly string[]) {
    this.stats.add([{ type: 'stage', stage: { index: 0, name: title } }]);
    this.history = watched.map((id) => ({ id, steps: [] }));
  }

  place({ edges, replicas, vertices, numReplicated, maxReplicas }: Placement): void {
    const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);
    this.graph = {
      index: 0,
      numVertices: sum(vertices),
      numEdges: sum(edges),
      numWorkers: edges.length,
      edgePartitions: edges.map((count, partition) => ({ edges: count, replicas: replicas[partition] })),
      vertexPartitions: vertices.map((count) => ({ vertices: count })),
      numReplicated,
      maxReplicas,
      vertices: [],
      edges: [],
    };
    this.stats.add([{ type: 'graph', graph: this.graph }]);
  }

  add(step: Step, watched: readonly WatchedStep[]): void {
    const { superstep, scan, end, isCheckpoint, applies, exchanges } = step;
    const tally = tallyOf(this.graph as GraphRecord, step);
    const hasApply = applies.some(({ active }) => active > 0);
    const phases: Phase[] = hasApply ? ['apply'] : [];
    if (exchanges.length > 0) phases.push('ship', 'send', 'merge');
    const place = { index: this.numSteps++, stage: 0, graph: 0, kind: 'superstep', superstep } as const;
    const counts = { totals: tally.totals(), counters: tally.counters() };
    this.stats.add([
      {
        type: 'step',
        step: { ...place, phases, scan, end: end ?? undefined, isCheckpoint: isCheckpoint || undefined, ...counts },
      },
    ]);
    const text = (wire: string): string => formatValue(fromWire(wire));
    watched.forEach(({ before, after, active, changed, inbox }, at) => {
      const received = inbox ? { value: text(inbox.value), count: inbox.count } : undefined;
      this.history[at].steps.push({ before: text(before), after: text(after), active, changed, inbox: received });
    });
  }

  noteLoss(executor: string, reason: string): void {
    this.lost.push({ executor, reason, step: this.numSteps });
  }

  toJson(version: string): string {
    return this.stats.toJson({ spark: { version, lost: this.lost }, history: this.history });
  }
}

function tallyOf(graph: GraphRecord, { applies, exchanges }: Step): Tally {
  const tally = new Tally(graph);
  const size = applies.length;
  const time = (phase: Phase, partition: number, nanos: number): void => {
    tally.milliseconds[phase][partition] = nanos / 1e6;
  };
  applies.forEach(({ active, changed, nanos }, partition) => {
    tally.active[partition] = active;
    tally.changed[partition] = changed;
    time('apply', partition, nanos);
  });
  exchanges.forEach(({ ship, send, merge }, partition) => {
    ship.shipped.forEach((count, owner) => {
      tally.shipped[owner * size + partition] = count;
    });
    tally.combined.set(send.combined, partition * size);
    tally.scanned[partition] = send.scanned;
    tally.evaluated[partition] = send.evaluated;
    tally.messages[partition] = send.messages;
    tally.receivers[partition] = merge.receivers;
    tally.count('messagesCrossing', send.crossing);
    tally.count('shippedBytes', ship.bytes);
    tally.count('combinedBytes', send.bytes);
    time('ship', partition, ship.nanos);
    time('send', partition, send.nanos);
    time('merge', partition, merge.nanos);
  });
  return tally;
}
