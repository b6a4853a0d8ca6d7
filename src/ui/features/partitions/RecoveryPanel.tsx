import { type ReactElement, useState } from 'react';
import { CountField } from '../../kit/CountField.tsx';
import { Panel } from '../../kit/Panel.tsx';
import { describeRecovery } from '../../render/widgets/recovery-text.ts';
import { clearKills, setCheckpointInterval, usePartitioning } from '../../state/document/partitioning.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { KillButton } from './diagram/KillButton.tsx';
import './recovery.css';

export function RecoveryPanel(): ReactElement {
  const { checkpointInterval, kills } = usePartitioning();
  const recording = useRun((state) => state.recording);
  const [chosen, setChosen] = useState(0);
  const workers = Array.from({ length: recording?.graphs.at(0)?.numWorkers ?? 1 }, (_, worker) => worker);
  const sentences = new Set(recording?.recoveries.map((recovery) => describeRecovery(recording, recovery)));
  const clear = kills && (
    <button type="button" className="link" onClick={clearKills}>
      Clear kills
    </button>
  );
  return (
    <Panel title="Recovery" className="recovery" aside={clear}>
      <CountField
        label="Checkpoint interval"
        subject="The supersteps between checkpoints"
        placeholder="automatic"
        value={checkpointInterval}
        max={1_000_000}
        onChange={setCheckpointInterval}
      />
      <div className="field">
        <select aria-label="Worker to kill" value={chosen} onChange={({ target }) => setChosen(target.selectedIndex)}>
          {workers.map((worker) => (
            <option key={worker} value={worker}>
              Worker {worker}
            </option>
          ))}
        </select>
        <KillButton worker={chosen}>Kill worker</KillButton>
      </div>
      <div role="log" aria-label="Recoveries" className="recoveries">
        {[...sentences].map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
      </div>
    </Panel>
  );
}
