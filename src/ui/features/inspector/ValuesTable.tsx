import { Eye } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { TableHead } from '../../kit/TableHead.tsx';
import { formatCount } from '../../kit/text.ts';
import { Value } from '../../kit/Value.tsx';
import { VertexLink } from '../../render/widgets/VertexLink.tsx';
import { countedVertices, nameOf } from '../../state/document/vertex-names.ts';
import { useWatches } from '../../state/document/watches.ts';
import type { Moment } from '../../state/run/moment.ts';
import { shownValue } from '../../state/run/shown-value.ts';
import { hasActivity } from '../../state/run/trace-queries.ts';

const maxRows = 100;

/** The canvas as text: every drawn vertex at the current step. */
export function ValuesTable({
  moment: { graph, step, phase, recording, finished, output },
}: {
  readonly moment: Moment;
}): ReactElement {
  const [query, setQuery] = useState('');
  const { watches } = useWatches();
  const data = recording.scene.graph;
  const wanted = query.trim();
  const matches = useMemo(
    () =>
      graph.vertices
        .map(({ id }, place) => ({ id, place, watched: watches.includes(String(id)) }))
        .sort((a, b) => Number(b.watched) - Number(a.watched))
        .filter(({ id }) => `${id}\n${nameOf(data, id)}`.toLowerCase().includes(wanted.toLowerCase())),
    [graph, data, wanted, watches],
  );
  const hasMessages = step !== undefined && step.kind !== 'operator';
  const exact = wanted === '' ? undefined : data.ids[positionOf(data.ids, wanted)];
  const undrawn = matches.some(({ id }) => id === exact) ? undefined : exact;
  return (
    <>
      {(data.ids.length > 12 || query !== '') && (
        <input
          type="search"
          aria-label="Find a vertex"
          placeholder="Find a vertex"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      )}
      {undrawn !== undefined && (
        <p>
          <VertexLink graph={data} id={undrawn} /> {recording.coding ? 'is not listed.' : 'is not drawn.'} Choose it to
          bring it in.
        </p>
      )}
      {recording.coding && !recording.scene.whole && (
        <p className="hint">
          {countedVertices(graph.vertices.length)} in detail:{' '}
          {recording.scene.part ? 'those last zoomed in on.' : 'the best-connected. Zoom in or search for others.'}
        </p>
      )}
      <table aria-label="Vertex values" className="values-table">
        <TableHead titles={['Vertex', 'Value', ...(hasMessages ? ['State', 'Inbox'] : [])]} />
        <tbody>
          {matches.slice(0, maxRows).map(({ id, place, watched }) => {
            const vertex = (step?.detail?.vertices ?? recording.outcome)?.[place];
            const inbox = phase === 'merge' ? vertex?.inbox : phase === 'apply' ? vertex?.applied : undefined;
            const active = vertex?.active && !finished;
            return (
              <tr key={id}>
                <th scope="row">
                  {watched && <Eye size={13} aria-label="Watched" />}
                  <VertexLink graph={data} id={id} />
                </th>
                <td className={vertex?.changed && !finished ? 'changed' : ''}>
                  {vertex && <Value of={shownValue(vertex.after, output)} digits={4} />}
                </td>
                {hasMessages && (
                  <>
                    <td className={active ? '' : 'hint'}>
                      {vertex && hasActivity(step) && (active ? 'active' : 'halted')}
                    </td>
                    <td>{inbox && <Value of={inbox.value} digits={3} />}</td>
                  </>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
      {matches.length > maxRows && (
        <p className="hint">
          The first {maxRows} of {formatCount(matches.length)}. Search to reach the others.
        </p>
      )}
      {matches.length === 0 && undrawn === undefined && <p className="hint">No vertex matches.</p>}
    </>
  );
}
