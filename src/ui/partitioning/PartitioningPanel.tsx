import { type ReactElement, useState } from 'react';
import { maxPartitions } from '../../engine/partitioning/defaults.ts';
import { strategyNames } from '../../engine/partitioning/strategies.ts';
import type { GraphRecord } from '../../engine/trace/types.ts';
import { useRun } from '../run/run-store.ts';
import { Panel } from '../shared/Panel.tsx';
import { formatCount } from '../shared/text.ts';
import { PartitionBadge } from './PartitionBadge.tsx';
import { setPartitions, setStrategy, usePartitioning } from './partitioning-store.ts';

function PartitionCount({ inUse }: { readonly inUse?: number }): ReactElement {
  const partitions = usePartitioning((state) => state.partitions);
  const [draft, setDraft] = useState<string>();
  const isValid = (text: string): boolean => text === '' || (/^[1-9]\d*$/.test(text) && Number(text) <= maxPartitions);
  return (
    <>
      <label className="field">
        Partitions
        <input
          type="number"
          min={1}
          max={maxPartitions}
          value={draft ?? partitions ?? inUse ?? ''}
          onChange={({ target: { value } }) => {
            setDraft(value);
            if (isValid(value)) setPartitions(value === '' ? undefined : Number(value));
          }}
          onBlur={() => setDraft(undefined)}
        />
      </label>
      {!isValid(draft ?? '') && (
        <p role="alert" className="problem">
          Partitions must be a whole number from 1 to {maxPartitions}.
        </p>
      )}
    </>
  );
}

function Placement({ graph }: { readonly graph: GraphRecord }): ReactElement {
  const rows = graph.edgePartitions.map((sizes, partition) => ({ ...sizes, partition }));
  const replicas = rows.reduce((sum, row) => sum + row.replicas, 0);
  return (
    <>
      <table aria-label="Edge partitions">
        <thead>
          <tr>
            <th scope="col">Partition</th>
            <th scope="col">Edges</th>
            <th scope="col">Replicas</th>
            <th scope="col">Worker</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.partition}>
              <th scope="row">
                <PartitionBadge partition={row.partition} />
              </th>
              <td>{formatCount(row.edges)}</td>
              <td>{formatCount(row.replicas)}</td>
              <td>{row.partition % graph.numWorkers}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {graph.numVertices > 0 && (
        <p className="hint">A vertex has {(replicas / graph.numVertices).toFixed(2)} replicas on average.</p>
      )}
    </>
  );
}

export function PartitioningPanel(): ReactElement {
  const { strategy } = usePartitioning();
  const graph = useRun((state) => state.recording?.graphs.at(0));
  return (
    <Panel title="Partitioning">
      <select
        aria-label="Strategy"
        value={strategy}
        onChange={({ target }) => setStrategy(strategyNames[target.selectedIndex])}
      >
        {strategyNames.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <PartitionCount inUse={graph?.edgePartitions.length} />

      {graph && <Placement graph={graph} />}
    </Panel>
  );
}
