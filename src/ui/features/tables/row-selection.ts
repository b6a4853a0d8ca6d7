import { useMemo } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import type { TableName } from '../../../tables/columns.ts';
import { chooseVertex } from '../../state/view/choose-vertex.ts';
import { selectEdge, useSelection } from '../../state/view/selection.ts';

export interface RowSelection {
  readonly selectedPlace: number;
  isSelected(row: number): boolean;
  onChoose(row: number): void;
}

/** The canvas's selection, as rows. A selected vertex marks its edges too. */
export function useRowSelection(graph: GraphData, table: TableName, order: Int32Array | undefined): RowSelection {
  const { selected, edge } = useSelection();
  const { ids, src, dst, directed } = graph;
  return useMemo(() => {
    const [vertex, from, to] = [selected, edge?.srcId, edge?.dstId].map((id) => positionOf(ids, id));
    const placeOf = (row: number): number => (row >= 0 && order ? order.indexOf(row) : row);
    if (table === 'vertices')
      return {
        selectedPlace: placeOf(vertex),
        isSelected: (row) => row === vertex,
        onChoose: (row) => chooseVertex(ids[row]),
      };
    const find = (start: number, end: number): number => {
      let row = start < 0 ? -1 : src.indexOf(start);
      while (row >= 0 && dst[row] !== end) row = src.indexOf(start, row + 1);
      return row;
    };
    const forward = find(from, to);
    const joins = (row: number, start: number, end: number): boolean => src[row] === start && dst[row] === end;
    return {
      selectedPlace: placeOf(forward >= 0 || directed ? forward : find(to, from)),
      isSelected: (row) =>
        src[row] === vertex || dst[row] === vertex || joins(row, from, to) || (!directed && joins(row, to, from)),
      onChoose: (row) => selectEdge({ srcId: ids[src[row]], dstId: ids[dst[row]] }),
    };
  }, [ids, src, dst, directed, table, order, selected, edge]);
}
