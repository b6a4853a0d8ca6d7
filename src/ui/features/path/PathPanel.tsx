import type { ReactElement, ReactNode } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { holdsNumbers } from '../../../tables/columns.ts';
import { Checkbox } from '../../kit/Checkbox.tsx';
import { Panel } from '../../kit/Panel.tsx';
import { Select } from '../../kit/Select.tsx';
import { counted, shortValue } from '../../kit/text.ts';
import { usePaged } from '../../kit/use-paged.tsx';
import { VertexLink } from '../../render/widgets/VertexLink.tsx';
import { VertexPicker } from '../../render/widgets/VertexPicker.tsx';
import { setPath, useExploring } from '../../state/document/exploring.ts';
import { usePath } from '../../state/run/path.ts';
import { clearSelection } from '../../state/view/selection.ts';
import './path.css';

function Answer({ graph, by }: { readonly graph: GraphData; readonly by?: string }): ReactNode {
  const { value: path, problem, busy } = usePath();
  const followsEdges = useExploring((state) => graph.directed && !state.path.ignoresDirection);
  const [rows, more] = usePaged(path?.vertices ?? [], 30);
  if (problem) return <p className="problem">{problem}</p>;
  if (busy) return <progress aria-label="Searching for the path" />;
  if (path?.ids !== graph.ids) return null;
  const { vertices, distances, numUnusable } = path;
  return (
    <>
      <h3>
        {vertices.length === 0
          ? `There is no path${followsEdges ? ' that follows the edges’ direction' : ''}.`
          : `${counted(vertices.length - 1, 'hop')}${by ? `, ${by} ${shortValue(distances.at(-1), 6)}` : ''}`}
      </h3>
      {vertices.length > 0 && (
        <ol aria-label="Vertices on the path">
          {rows.map(([hop, vertex]) => (
            <li key={hop}>
              <VertexLink graph={graph} id={graph.ids[vertex]} />
            </li>
          ))}
        </ol>
      )}
      {more}
      {numUnusable > 0 && <p className="hint">{`${counted(numUnusable, 'edge')} without ${by} cannot be used.`}</p>}
    </>
  );
}

/** The shortest path between two vertices. */
export function PathPanel({ graph }: { readonly graph: GraphData }): ReactElement {
  const { from, to, by, ignoresDirection } = useExploring((state) => state.path);
  const lengths = graph.edgeFields.filter(holdsNumbers).map(({ name }) => name);
  const length = lengths.find((name) => name === by);
  const choose = (end: 'from' | 'to', vertex: number): void => {
    setPath({ [end]: String(graph.ids[vertex]) });
    // A selected vertex would light its neighbours around the path.
    clearSelection();
  };
  const isAsked = from !== undefined || to !== undefined;
  const clear = isAsked && (
    <button type="button" className="link" onClick={() => setPath({ from: undefined, to: undefined })}>
      Clear the path
    </button>
  );
  return (
    <Panel title="Path" className="path" aside={clear}>
      <VertexPicker
        className="field"
        label="From"
        graph={graph}
        id={from}
        onChoose={(vertex) => choose('from', vertex)}
      />
      <VertexPicker className="field" label="To" graph={graph} id={to} onChoose={(vertex) => choose('to', vertex)} />
      {isAsked && lengths.length > 0 && (
        <Select
          className="field"
          label="Least"
          value={length ?? ''}
          options={[['', 'hops'], ...lengths.map((name) => [name, name] as const)]}
          onChange={(name) => setPath({ by: name || undefined })}
        />
      )}
      {isAsked && graph.directed && (
        <Checkbox checked={ignoresDirection === true} onChange={(checked) => setPath({ ignoresDirection: checked })}>
          Ignore direction
        </Checkbox>
      )}
      <div role="status" aria-label="Shortest path">
        <Answer graph={graph} by={length} />
      </div>
    </Panel>
  );
}
