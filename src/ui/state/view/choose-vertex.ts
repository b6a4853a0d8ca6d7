import type { VertexId } from '../../../engine/graph-data.ts';
import { expand } from '../document/large-graph.ts';
import { giveVertex } from '../document/program.ts';
import { selectVertex, setPicking, useSelection } from './selection.ts';

/** What a click on a vertex does, on the canvas or in a list. */
export function chooseVertex(id: VertexId): void {
  const { picking } = useSelection.getState();
  if (picking === undefined) {
    selectVertex(id);
    expand(id);
  } else {
    giveVertex(picking, id);
    setPicking(undefined);
  }
}
