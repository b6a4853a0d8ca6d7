import type { VertexId } from '../../engine/graph-data.ts';
import { expand } from '../large/large-store.ts';
import { giveVertex } from '../program/program-store.ts';
import { selectVertex, setPicking, useSelection } from './selection-store.ts';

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
