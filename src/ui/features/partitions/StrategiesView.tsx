import type { ReactElement } from 'react';
import { loadStrategyNames } from '../../../engine/partitioning/names.ts';
import { counted } from '../../kit/text.ts';
import { SideRunProgress } from '../../render/widgets/SideRunProgress.tsx';
import { type Strategy, usePartitioning } from '../../state/document/partitioning.ts';
import { edgeBalance, replicationFactor } from '../../state/run/placement-figures.ts';
import type { Recording } from '../../state/run/recording.ts';
import { useRun } from '../../state/run/visible-run.ts';
import type { Outcome } from '../../state/side-runs/side-runs.ts';
import { total } from '../../state/side-runs/step-figures.ts';
import { useSideRuns } from '../../state/side-runs/use-side-runs.ts';
import { OwnFunction } from './OwnFunction.tsx';
import { recommend } from './recommend.ts';
import { type StrategyRow, StrategyTable } from './StrategyTable.tsx';
import { ownTitle, strategyTitle } from './strategy-text.ts';
import './strategies.css';

function rowOf(strategy: Strategy, outcome: Outcome | undefined): StrategyRow {
  if (!outcome?.measured) return { strategy, problem: outcome?.problem };
  const { graph, figures } = outcome.measured;
  const messages = total(figures.messages);
  return {
    strategy,
    crossing: messages > 0 ? total(figures.messagesCrossing) / messages : undefined,
    score: {
      title: strategyTitle(strategy),
      replication: replicationFactor(graph),
      balance: edgeBalance(graph),
      shipped: total(figures.shipped),
      combined: total(figures.combined),
    },
  };
}

function Comparison({ recording }: { readonly recording: Recording }): ReactElement {
  const source = usePartitioning((state) => state.ownSource);
  const strategies: Strategy[] = [...loadStrategyNames, ...(source === undefined ? [] : [{ source }])];
  const runs = useSideRuns(
    recording,
    strategies.map((strategy) => ({ strategy })),
  );
  const rows = strategies.map((strategy, place) => rowOf(strategy, runs.outcomes[place]));
  const scores = rows.flatMap(({ score }) => score ?? []);
  const advice = runs.status === 'done' ? recommend(scores) : undefined;
  const pending = strategies.find((_, place) => !runs.outcomes[place]);
  const partitions = recording.graphs.at(0)?.edgePartitions.length;
  return (
    <div className="strategies">
      <section className="advice" aria-label="Recommendation">
        {pending && <SideRunProgress runs={runs} subject={strategyTitle(pending)} />}
        {advice && (
          <p>
            <strong>Recommended: {advice.best.title}.</strong> {advice.reason}
          </p>
        )}
        {!pending && !advice && (scores.length > 0 ? 'Every strategy comes out the same here.' : 'No run succeeded.')}
      </section>
      <StrategyTable rows={rows} best={advice?.best} />
      <p className="hint">
        Each row is a whole run of the program{partitions && ` on ${counted(partitions, 'partition')}`}; lower is
        better. A message crosses when it is made outside its target's partition, which under EdgeCut means on a cut
        edge.
      </p>
      <details>
        <summary>{ownTitle}</summary>
        <OwnFunction action="Compare function" />
      </details>
    </div>
  );
}

export default function StrategiesView(): ReactElement {
  const recording = useRun((state) => state.recording);
  return recording ? (
    <Comparison recording={recording} />
  ) : (
    <p className="view-empty">There is no run to compare yet.</p>
  );
}
