import type { ReactElement } from 'react';
import { allOptimisations } from '../../../engine/messaging/optimisations.ts';
import { maxPartitions } from '../../../engine/partitioning/defaults.ts';
import { loadStrategyNames } from '../../../engine/partitioning/names.ts';
import type { GraphRecord } from '../../../engine/trace/types.ts';
import { CountField } from '../../kit/CountField.tsx';
import { Panel } from '../../kit/Panel.tsx';
import { TableHead } from '../../kit/TableHead.tsx';
import { counted, formatCount } from '../../kit/text.ts';
import { PartitionBadge } from '../../render/widgets/PartitionBadge.tsx';
import { setOptimisations, setPartitions, setStrategy, usePartitioning } from '../../state/document/partitioning.ts';
import { replicationFactor } from '../../state/run/placement-figures.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { OwnFunction } from './OwnFunction.tsx';
import { RecoveryPanel } from './RecoveryPanel.tsx';
import { exampleSource, ownTitle, strategyTitle } from './strategy-text.ts';
import './partitioning.css';

function Placement({ graph }: { readonly graph: GraphRecord }): ReactElement {
  const rows = graph.edgePartitions.map((sizes, partition) => ({ ...sizes, partition }));
  return (
    <>
      <section className="placement" aria-label="Placement" tabIndex={rows.length > 9 ? 0 : undefined}>
        <table aria-label="Edge partitions">
          <TableHead titles={['Partition', 'Edges', 'Replicas', 'Worker']} />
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
      </section>
      {graph.numReplicated > 0 && (
        <p className="hint">A vertex has {replicationFactor(graph).toFixed(2)} replicas on average.</p>
      )}
    </>
  );
}

export function PartitioningPanel(): ReactElement {
  const { strategy, ownSource = exampleSource, partitions, optimisations } = usePartitioning();
  const graph = useRun((state) => state.recording?.graphs.at(0));
  const off = Object.values(optimisations).filter((on) => !on).length;
  const choice = (
    <>
      <select
        aria-label="Strategy"
        value={strategyTitle(strategy)}
        onChange={({ target }) => setStrategy(loadStrategyNames.at(target.selectedIndex) ?? { source: ownSource })}
      >
        {[...loadStrategyNames, ownTitle].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <CountField
        label="Partitions"
        isBare
        value={partitions ?? graph?.edgePartitions.length}
        max={maxPartitions}
        onChange={setPartitions}
      />
    </>
  );
  return (
    <>
      <Panel title="Partitioning" className="partitioning" aside={choice}>
        {typeof strategy === 'object' && <OwnFunction action="Apply function" />}
        {graph && <Placement graph={graph} />}
        {off > 0 && (
          <p className="hint">
            {counted(off, 'optimisation is', 'optimisations are')} off.{' '}
            <button type="button" className="link" onClick={() => setOptimisations(allOptimisations)}>
              Switch all on
            </button>
          </p>
        )}
      </Panel>
      <RecoveryPanel />
    </>
  );
}
