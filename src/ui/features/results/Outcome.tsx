import type { ReactElement, ReactNode } from 'react';
import type { Output } from '../../../engine/algorithms/descriptor.ts';
import type { GraphData } from '../../../engine/graph-data.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { TableHead } from '../../kit/TableHead.tsx';
import { formatCount } from '../../kit/text.ts';
import { Value } from '../../kit/Value.tsx';
import { VertexLink } from '../../render/widgets/VertexLink.tsx';
import { useIsExploring } from '../../state/view/arrangement.ts';
import { showView } from '../../state/view/views.ts';
import { headline } from './headline.ts';
import { type ShownResult, useSummary } from './use-summary.ts';

interface Props {
  readonly result: ShownResult;
  readonly graph: GraphData;
  readonly output: Output;
  readonly conventions?: string;
  /** Stands beside the headline. */
  readonly children?: ReactNode;
}

export function Outcome({ result, graph, output, conventions, children }: Props): ReactElement {
  const { value: summary, problem } = useSummary(result, output, graph);
  const isExploring = useIsExploring();
  if (!summary) return <p className={problem ? 'problem' : 'hint'}>{problem ?? 'Summarising…'}</p>;
  const grouped = summary.kind === 'groups';
  const isNumbered = summary.top.every(({ value }, rank) => value === rank + 1);
  // A label that is only the name of some member would be taken for the group's most important one.
  const hasValues =
    !grouped || !summary.top.every(({ value }) => typeof value === 'string' && positionOf(graph.ids, value) >= 0);
  return (
    <>
      <div className="headline">
        <h3>{headline(summary, output, result.rowCount)}</h3>
        {children}
      </div>
      {result.figures?.map(({ label, value }) => (
        <p key={label}>
          {label}: <Value of={value} digits={4} />
        </p>
      ))}
      <table
        className={grouped ? `groups ${isNumbered ? 'numbered' : ''}` : 'ranking'}
        aria-label={grouped ? 'Largest groups' : 'Top vertices'}
      >
        <TableHead
          titles={
            grouped
              ? ['Around', ...(hasValues ? [isNumbered ? 'No.' : output.label] : []), 'Vertices']
              : ['Vertex', output.label]
          }
        />
        <tbody>
          {summary.top.map((row, rank) => (
            <tr key={row.id}>
              <th scope="row">
                <VertexLink graph={graph} id={row.id} />
              </th>
              {hasValues && (
                <td>
                  <Value of={row.value} />
                </td>
              )}
              {grouped && <td>{formatCount(summary.top[rank].size)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {summary.top.length < result.rowCount && (
        <p>
          <button type="button" className="link" onClick={() => showView('tables')}>
            See every vertex
          </button>
        </p>
      )}
      {isExploring ? (
        <details className="hint">
          <summary>How it is computed</summary>
          {conventions}
        </details>
      ) : (
        <p className="hint">{conventions}</p>
      )}
    </>
  );
}
