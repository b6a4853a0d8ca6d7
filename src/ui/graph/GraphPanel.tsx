import type { ReactNode } from 'react';
import { useProgram } from '../program/program-store.ts';
import { Panel } from '../shared/Panel.tsx';
import { counted, countedVertices } from '../shared/text.ts';
import { setDirected } from '../steps/steps-store.ts';
import { useGraph } from './graph-store.ts';

export function GraphPanel(): ReactNode {
  const graph = useGraph((state) => state.graph);
  // The editor needs the room more than the description does.
  const isBrief = useProgram(({ script }) => script !== undefined);
  if (!graph) return null;
  const { data, description, notes, credit } = graph;
  const direction = (
    <label className="check">
      <input type="checkbox" checked={data.directed} onChange={({ target }) => void setDirected(target.checked)} />
      Directed
    </label>
  );
  const remarks = credit ?? notes.join(' ');
  return (
    <Panel title="Graph" aside={direction}>
      <h3>
        {countedVertices(data.ids.length)}, {counted(data.src.length, 'edge')}
      </h3>
      {description && !isBrief && <p className="hint">{description}</p>}
      {remarks.length > 0 && (
        <details className="hint" open={!credit && !isBrief}>
          <summary>{credit ? 'Credit' : 'How it was read'}</summary>
          <p>{remarks}</p>
        </details>
      )}
    </Panel>
  );
}
