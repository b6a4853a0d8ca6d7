import { type ReactElement, useMemo } from 'react';
import type { Room } from '../../../kit/Measured.tsx';
import { formatCount } from '../../../kit/text.ts';
import type { Moment } from '../../../state/run/moment.ts';
import { useHasArrived } from '../../../state/run/phase-progress.ts';
import { useSelection } from '../../../state/view/selection.ts';
import { planFloor } from './box-layout.ts';
import { FlowLayer } from './FlowLayer.tsx';
import { flowsAt } from './flows.ts';
import { KillButton } from './KillButton.tsx';
import { EdgeBox, VertexBox } from './PartitionBox.tsx';
import { mapReplicas } from './replica-map.ts';
import type { Stage } from './stage.ts';

/** The workers with their partitions, and what passes between them. */
export function PartitionsDiagram({ moment, room }: { readonly moment: Moment; readonly room: Room }): ReactElement {
  const { graph, recording, step } = moment;
  const selectedId = useSelection((state) => state.selected);
  const hasArrived = useHasArrived();
  const plan = useMemo(() => planFloor(graph, room), [graph, room]);
  const map = useMemo(() => mapReplicas(recording.scene, graph, plan), [recording.scene, graph, plan]);
  const stage: Stage = {
    ...moment,
    plan,
    map,
    hasArrived,
    selected: selectedId === undefined ? undefined : map.placeOf.get(selectedId),
  };
  const flows = flowsAt(stage);
  const [[above], [below]] = [plan.vertexBoxes, plan.edgeBoxes];
  return (
    <div className={`machine ${plan.density}`}>
      <p className="row-name" style={{ top: above.top, height: above.height }}>
        Vertices
      </p>
      <p className="row-name" style={{ top: below.top, height: below.height }}>
        Edges
      </p>
      <FlowLayer stage={stage} flows={flows} />
      {plan.workers.map(({ worker, rect, partitions }) => {
        const hasDied = recording.recoveries.some(
          (recovery) => recovery.worker === worker && recovery.step === step?.index,
        );
        return (
          <section key={worker} aria-label={`Worker ${worker}`}>
            <div className={`worker ${hasDied ? 'died' : ''}`} style={rect}>
              <h3>
                Worker {worker}{' '}
                <span>{hasDied ? 'died here and was rebuilt' : partitions.length === 0 && 'has no partition'}</span>
              </h3>
              {partitions.length > 0 && (
                <KillButton worker={worker} className="quiet" aria-label={`Kill worker ${worker}`}>
                  Kill
                </KillButton>
              )}
            </div>
            {partitions.map(
              (partition) =>
                plan.vertexBoxes[partition] && <VertexBox key={partition} stage={stage} partition={partition} />,
            )}
            {partitions.map(
              (partition) =>
                plan.edgeBoxes[partition] && <EdgeBox key={partition} stage={stage} partition={partition} />,
            )}
          </section>
        );
      })}
      {flows.bundles.length < flows.recorded && (
        <p className="thinned" style={{ top: above.top + above.height + room.rem }}>
          The heaviest {flows.bundles.length} of {formatCount(flows.recorded)} flows
        </p>
      )}
    </div>
  );
}
