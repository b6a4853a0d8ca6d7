import type { ReactElement } from 'react';
import { useMemo } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { freeName } from '../../../formats/columns/free-name.ts';
import { usePaged } from '../../kit/use-paged.tsx';
import { VertexLink } from '../../render/widgets/VertexLink.tsx';
import { addTransforms } from '../../state/document/transforms.ts';
import { countedVertices } from '../../state/document/vertex-names.ts';
import { setLassoed } from '../../state/view/focus.ts';
import { showView } from '../../state/view/views.ts';

/** The vertices inside the lasso, the best-connected first. */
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
  const keep = (): void => {
    const values = new Float64Array(graph.ids.length);
    for (const vertex of vertices) values[vertex] = 1;
    const name = freeName('lasso', new Set(graph.vertexFields.map((field) => field.name)));
    void addTransforms({
      kind: 'columns',
      from: 'table',
      title: 'the lasso',
      ids: graph.ids,
      fields: [{ name, values }],
    });
    setLassoed(undefined);
    showView('tables');
  };
  return (
    <>
      <h3>{countedVertices(vertices.length)} in the lasso</h3>
      <div className="tool-row">
        <button
          type="button"
          title="A column with 1 for each of these vertices, to filter, colour or export by"
          onClick={keep}
        >
          Keep as column
        </button>
      </div>
      <table aria-label="Vertices in the lasso">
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
