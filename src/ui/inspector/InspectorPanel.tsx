import type { ReactElement } from 'react';
import { useMoment } from '../playback/moment.ts';
import { clearSelection, useSelection } from '../selection/selection-store.ts';
import { Panel } from '../shared/Panel.tsx';
import { ValuesTable } from './ValuesTable.tsx';
import { VertexDetail } from './VertexDetail.tsx';
import './inspector.css';

export function InspectorPanel(): ReactElement {
  const moment = useMoment();
  const selected = useSelection((state) => state.selected);
  const aside =
    selected === undefined ? (
      <span className="hint">click a vertex for its messages</span>
    ) : (
      <button type="button" className="link" onClick={clearSelection}>
        All vertices
      </button>
    );
  return (
    <Panel title="Inspector" aside={aside}>
      {moment &&
        (selected === undefined ? (
          <ValuesTable moment={moment} />
        ) : (
          <VertexDetail key={selected} moment={moment} id={selected} />
        ))}
    </Panel>
  );
}
