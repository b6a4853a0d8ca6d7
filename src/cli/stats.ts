import type { GraphRecord, RecoveryRecord, StepRecord, TraceEvent } from '../engine/trace/types.ts';

/** Collects a run's counters as `--stats` writes them: the trace without its detail. */
export class Stats {
  private readonly graphs: Omit<GraphRecord, 'vertices' | 'edges'>[] = [];
  private readonly stages: string[] = [];
  private readonly steps: Omit<StepRecord, 'detail' | 'table'>[] = [];
  private readonly recoveries: RecoveryRecord[] = [];

  add(events: readonly TraceEvent[]): void {
    for (const event of events) {
      if (event.type === 'graph') {
        const { vertices: _vertices, edges: _edges, ...graph } = event.graph;
        this.graphs.push(graph);
      } else if (event.type === 'step') {
        const { detail: _detail, table: _table, ...step } = event.step;
        this.steps.push(step);
      } else if (event.type === 'stage') {
        this.stages.push(event.stage.name);
      } else {
        this.recoveries.push(event.recovery);
      }
    }
  }

  /** A run on Spark has `more` to add. */
  toJson(more: object = {}): string {
    const { graphs, stages, steps, recoveries } = this;
    const plain = (_name: string, value: unknown): unknown => (value instanceof Float64Array ? [...value] : value);
    return `${JSON.stringify({ format: 'superstep-stats', version: 1, graphs, stages, steps, recoveries, ...more }, plain)}\n`;
  }
}
