// A column for each partition number, grouped by worker: vertices above, edges below, and a channel between them.
import type { GraphRecord } from '../../../../engine/trace/types.ts';
import type { Room } from '../../../kit/Measured.tsx';

export interface Rect {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** `rich` boxes have room for names and values, `plain` ones for dots and lines, and a `summary` only for counts. */
export type Density = 'rich' | 'plain' | 'summary';

export interface BoxLayout {
  readonly density: Density;
  readonly rem: number;
  readonly workers: readonly { readonly worker: number; readonly rect: Rect; readonly partitions: readonly number[] }[];
  /** By partition. */
  readonly vertexBoxes: readonly Rect[];
  readonly edgeBoxes: readonly Rect[];
}

/** Up to this width, a box wraps its text. boxes.css has the same figure. */
export const narrowRems = 8.2;

function densityOf({ vertices, edges, numVertices }: GraphRecord, columnRems: number): Density {
  if (vertices.length < numVertices || vertices.length > 400 || edges.length > 2000 || columnRems < 3.6)
    return 'summary';
  return vertices.length <= 12 && edges.length <= 30 ? 'rich' : 'plain';
}

export function planFloor(graph: GraphRecord, { width, height, rem }: Room): BoxLayout {
  const { numWorkers, vertexPartitions, edgePartitions } = graph;
  const count = Math.max(vertexPartitions.length, edgePartitions.length);
  const [padding, between, idleWidth, heading] = [0.3 * rem, 0.5 * rem, 6 * rem, 1.9 * rem];
  const idle = Math.max(0, numWorkers - count);
  // Room for the names of the two rows.
  const margin = 1.3 * rem;
  const pitch =
    (width - margin - between * (numWorkers - 1) - idle * idleWidth - (numWorkers - idle) * padding) / count;
  const gap = Math.min(padding, pitch * 0.12);
  const density = densityOf(graph, (pitch - gap) / rem);

  const inner = height - heading - padding;
  const mostRows = Math.max(1, ...vertexPartitions.map(({ vertices }) => vertices));
  const rowRems = pitch - gap > narrowRems * rem ? 1.6 : 3;
  const isSummary = density === 'summary';
  const upper = isSummary ? inner * 0.25 : Math.min(inner * 0.36, (5.2 + mostRows * rowRems) * rem);
  const channel = inner * { rich: 0.23, plain: 0.19, summary: 0.45 }[density];

  const lefts: number[] = [];
  let left = margin;
  const workers = Array.from({ length: numWorkers }, (_, worker) => {
    const partitions: number[] = [];
    for (let partition = worker; partition < count; partition += numWorkers) {
      lefts[partition] = left + (padding + gap) / 2 + partitions.length * pitch;
      partitions.push(partition);
    }
    const rect = {
      left,
      top: 0,
      width: partitions.length > 0 ? partitions.length * pitch + padding : idleWidth,
      height,
    };
    left += rect.width + between;
    return { worker, rect, partitions };
  });
  const row = (length: number, top: number, tall: number): Rect[] =>
    lefts.slice(0, length).map((start) => ({ left: start, top, width: pitch - gap, height: tall }));
  return {
    density,
    rem,
    workers,
    vertexBoxes: row(vertexPartitions.length, heading, upper),
    edgeBoxes: row(edgePartitions.length, heading + upper + channel, inner - upper - channel),
  };
}
