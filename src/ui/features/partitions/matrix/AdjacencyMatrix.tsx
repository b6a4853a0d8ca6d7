import { type MouseEvent, memo, type ReactElement, useMemo } from 'react';
import type { GraphData, VertexId } from '../../../../engine/graph-data.ts';
import type { EdgeRecord, GraphRecord } from '../../../../engine/trace/types.ts';
import type { Room } from '../../../kit/Measured.tsx';
import { partitionColour, textOn } from '../../../kit/palette.ts';
import { counted, truncate } from '../../../kit/text.ts';
import { nameOf } from '../../../state/document/vertex-names.ts';
import { chooseVertex } from '../../../state/view/choose-vertex.ts';
import { useSelection } from '../../../state/view/selection.ts';
import { useView } from '../../../state/view/views.ts';
import { type Axis, axisById, axisByPartition, type Band } from './matrix-axis.ts';

interface Props {
  readonly graph: GraphRecord;
  readonly data: GraphData;
  readonly room: Room;
  /** The one partition to bring out. */
  readonly isolated?: number;
  onPoint(edge: EdgeRecord | undefined): void;
}

/** Where a band of rows meets a band of columns in a single partition. */
function blocksOf(rows: Axis, columns: Axis): { row: Band; column: Band; partition: number }[] {
  return rows.bands.flatMap((row) =>
    columns.bands.flatMap((column) => {
      const shared = row.partitions.filter((partition) => column.partitions.includes(partition));
      return shared.length === 1 ? [{ row, column, partition: shared[0] }] : [];
    }),
  );
}

export const AdjacencyMatrix = memo(function AdjacencyMatrix({
  graph,
  data,
  room,
  isolated,
  onPoint,
}: Props): ReactElement {
  const order = useView((state) => state.matrixOrder);
  const selected = useSelection((state) => state.selected);
  const [rows, columns] = useMemo(
    () => (['srcId', 'dstId'] as const).map((end) => (order === 'id' ? axisById(graph) : axisByPartition(graph, end))),
    [graph, order],
  );
  const [rowOf, columnOf] = [rows, columns].map(({ ids }) => new Map(ids.map((id, place) => [id, place])));
  const { width, height, rem } = room;
  const count = Math.max(1, graph.vertices.length);
  const isNamed = (Math.min(width, height) - 6 * rem) / count >= 0.85 * rem;
  const label = (id: VertexId): string => truncate(nameOf(data, id), 9);
  const margin = rem * (1.6 + (isNamed ? 0.6 + 0.5 * Math.max(0, ...rows.ids.map((id) => label(id).length)) : 0));
  const side = Math.max(1, Math.min(width, height) - margin - 2);
  const cell = side / count;
  const dot = cell > 8 ? cell * 0.86 : Math.max(cell, 2.5);
  const corner = (place = 0): number => (place + 0.5) * cell - dot / 2;
  const opacity = (partition: number): number => (isolated === undefined || isolated === partition ? 1 : 0.12);

  const outlines = new Map<number, string>();
  for (const { srcId, dstId, partition } of graph.edges) {
    const square = `M${corner(columnOf.get(dstId))} ${corner(rowOf.get(srcId))}h${dot}v${dot}h${-dot}z`;
    outlines.set(partition, (outlines.get(partition) ?? '') + square);
  }
  const isNumbered = cell >= 1.7 * rem;
  const blocks = blocksOf(rows, columns);
  const under = ({ clientX, clientY, currentTarget }: MouseEvent): Partial<EdgeRecord> => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return {
      srcId: rows.ids[Math.floor((clientY - top) / cell)],
      dstId: columns.ids[Math.floor((clientX - left) / cell)],
    };
  };
  const [selectedRow, selectedColumn] = [rowOf, columnOf].map((placeOf) =>
    selected === undefined ? undefined : placeOf.get(selected),
  );

  return (
    <svg
      className="matrix"
      width={width}
      height={height}
      role="img"
      aria-label={`Adjacency matrix of ${counted(graph.edges.length, 'edge')}, coloured by partition`}
    >
      <g transform={`translate(${(width - side + margin) / 2} ${margin})`}>
        <text className="axis" x={side / 2} y={0.7 * rem - margin}>
          destination
        </text>
        <text className="axis" transform="rotate(-90)" x={-side / 2} y={0.7 * rem - margin}>
          source
        </text>
        {isNamed &&
          rows.ids.map((id, place) => (
            <text key={String(id)} x={-5} y={(place + 0.5) * cell} textAnchor="end">
              {label(id)}
            </text>
          ))}
        {isNamed &&
          columns.ids.map((id, place) =>
            label(id).length * 0.6 * rem < cell ? (
              <text key={String(id)} x={(place + 0.5) * cell} y={-0.7 * rem} textAnchor="middle">
                {label(id)}
              </text>
            ) : (
              <text key={String(id)} transform="rotate(-90)" x={5} y={(place + 0.5) * cell}>
                {label(id)}
              </text>
            ),
          )}
        {blocks.map(({ row, column, partition }) => (
          <rect
            key={partition}
            className="block"
            x={column.from * cell}
            y={row.from * cell}
            width={column.size * cell}
            height={row.size * cell}
            fill={partitionColour(partition)}
            opacity={opacity(partition)}
          />
        ))}
        {selectedRow !== undefined && <rect className="chosen" y={selectedRow * cell} width={side} height={cell} />}
        {selectedColumn !== undefined && (
          <rect className="chosen" x={selectedColumn * cell} width={cell} height={side} />
        )}
        {[...outlines].map(([partition, outline]) => (
          <path key={partition} d={outline} fill={partitionColour(partition)} opacity={opacity(partition)} />
        ))}
        {isNumbered
          ? [...new Map(graph.edges.map((edge) => [`${rowOf.get(edge.srcId)} ${columnOf.get(edge.dstId)}`, edge]))].map(
              ([key, { srcId, dstId, partition }]) => (
                <text
                  key={key}
                  className="cell"
                  x={corner(columnOf.get(dstId)) + dot / 2}
                  y={corner(rowOf.get(srcId)) + dot / 2}
                  opacity={opacity(partition)}
                  style={{ fill: textOn(partitionColour(partition)), fontSize: Math.min(cell * 0.4, 2 * rem) }}
                >
                  P{partition}
                </text>
              ),
            )
          : blocks
              .filter(({ row, column }) => row.size * cell > 0.9 * rem && column.size * cell > 2 * rem)
              .map(({ row, column, partition }) => (
                <text
                  key={partition}
                  className="block-name"
                  x={(column.from + column.size / 2) * cell}
                  y={(row.from + row.size / 2) * cell}
                  style={{ fontSize: Math.min(1.5 * rem, row.size * cell * 0.9, column.size * cell * 0.26) }}
                >
                  P{partition}
                </text>
              ))}
        {/* biome-ignore lint/a11y/noStaticElementInteractions: the Inspector selects the same vertices by keyboard. */}
        <rect
          className="frame"
          width={side}
          height={side}
          onPointerMove={(event) => {
            const { srcId, dstId } = under(event);
            onPoint(graph.edges.find((edge) => edge.srcId === srcId && edge.dstId === dstId));
          }}
          onPointerLeave={() => onPoint(undefined)}
          onClick={(event) => {
            const { srcId } = under(event);
            if (srcId !== undefined) chooseVertex(srcId);
          }}
        />
      </g>
    </svg>
  );
});
