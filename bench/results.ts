import type { ContestantName } from './contestants.ts';
import { type GraphName, graphFile } from './graphs.ts';
import { median } from './protocol.ts';

export const fileToPageRank = 'file → pagerank';

/** Every measurement of a run, and why any is missing. */
export class Results {
  private readonly samples = new Map<GraphName, Map<string, Map<ContestantName, number[] | string>>>();

  add(graph: GraphName, task: string, name: ContestantName, outcome: readonly number[] | string): void {
    const tasks = this.samples.get(graph) ?? new Map<string, Map<ContestantName, number[] | string>>();
    const row = tasks.get(task) ?? new Map<ContestantName, number[] | string>();
    const earlier = row.get(name);
    row.set(name, typeof outcome === 'string' ? outcome : [...(Array.isArray(earlier) ? earlier : []), ...outcome]);
    this.samples.set(graph, tasks.set(task, row));
  }

  /** NaN when it was not measured. */
  median(graph: GraphName, task: string, name: ContestantName = 'Superstep'): number {
    const found = this.samples.get(graph)?.get(task)?.get(name);
    return Array.isArray(found) ? median(found) : Number.NaN;
  }

  /** One Markdown table a graph, of medians. */
  tables(): string {
    const tables = [...this.samples].map(([graph, tasks]) => {
      const { numVertices, numEdges } = graphFile(graph);
      const names = [...new Set([...tasks.values()].flatMap((row) => [...row.keys()]))];
      const cell = (task: string, name: ContestantName): string => {
        const found = tasks.get(task)?.get(name) ?? '';
        if (typeof found === 'string') return found;
        if (task.includes(': ')) return median(found).toLocaleString('en-US');
        return task === 'peak' || task === 'loaded'
          ? `${Math.round(median(found) / numEdges)} B/edge`
          : formatTime(median(found));
      };
      const rows = [...tasks.keys()]
        .filter((task) => task !== 'memory')
        .map((task) => [task, ...names.map((name) => cell(task, name))]);
      return `**${graph}**: ${numVertices.toLocaleString('en-US')} vertices, ${numEdges.toLocaleString('en-US')} edges\n\n${markdownTable(['', ...names], rows)}`;
    });
    return tables.join('\n');
  }
}

export function formatTime(milliseconds: number): string {
  return milliseconds < 995
    ? `${Number(milliseconds.toPrecision(2))} ms`
    : `${Number((milliseconds / 1000).toPrecision(3))} s`;
}

export function markdownTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}
