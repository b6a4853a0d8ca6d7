import type { ReactElement } from 'react';
import { useMemo } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { usePaged } from '../../kit/use-paged.tsx';
import { VertexLink } from '../../render/widgets/VertexLink.tsx';
import { addTransforms } from '../../state/document/transforms.ts';
import { countedVertices } from '../../state/document/vertex-names.ts';
import { besideOthers } from '../../state/tables/column-names.ts';
import { setLassoed } from '../../state/view/focus.ts';
import { showTable } from '../../state/view/tables.ts';
import { showView } from '../../state/view/views.ts';

/** The vertices inside the lasso, or those that were selected in a chart. */
export default function LassoDetail({
  graph,
  vertices,
}: {
  readonly graph: GraphData;
  readonly vertices: Int32Array;
}): ReactElement {
  const [rows, more] = usePaged(
    useMemo(() => Array.from(vertices), [vertices]),
    50,
  );
  const keep = (isFiltered: boolean): void => {
    const values = new Float64Array(graph.ids.length);
    for (const vertex of vertices) values[vertex] = 1;
    const fields = besideOthers([{ name: 'selected', values }], graph);
    const filter = { kind: 'values', column: { of: 'vertex', field: fields[0].name }, values: [1] } as const;
    void addTransforms(
      { kind: 'columns', from: 'table', title: 'the selection', ids: graph.ids, fields },
      ...(isFiltered ? [filter] : []),
    );
    setLassoed(undefined);
    if (!isFiltered) showView('tables');
  };
  return (
    <>
      <h3>{countedVertices(vertices.length)} selected</h3>
      <div className="tool-row">
        <button
          type="button"
          onClick={() => {
            showTable('vertices');
            showView('tables');
          }}
        >
          Show in the table
        </button>
        <button
          type="button"
          title="A column with 1 for each of these vertices, to filter, colour or export by"
          onClick={() => keep(false)}
        >
          Keep as column
        </button>
        <button type="button" disabled={vertices.length === 0} onClick={() => keep(true)}>
          Keep only these
        </button>
      </div>
      <table aria-label="Selected vertices">
        <tbody>
          {rows.map(([key, vertex]) => (
            <tr key={key}>
              <th scope="row">
                <VertexLink graph={graph} id={graph.ids[vertex]} />
              </th>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </>
  );
}
