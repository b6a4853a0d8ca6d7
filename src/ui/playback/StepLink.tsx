import type { ReactElement } from 'react';
import type { VertexId } from '../../engine/graph-data.ts';
import type { Phase, StepRecord } from '../../engine/trace/types.ts';
import type { Recording } from '../run/recording.ts';
import { selectVertex } from '../selection/selection-store.ts';
import { cursorAt } from './cursor.ts';
import { seek } from './playback-store.ts';
import { stepName } from './step-name.ts';

interface Props {
  readonly recording: Recording;
  readonly step: StepRecord;
  readonly phase?: Phase;
  /** Selected on arrival. */
  readonly vertex?: VertexId;
}

export function StepLink({ recording, step, phase, vertex }: Props): ReactElement {
  const go = (): void => {
    seek(cursorAt(step, phase));
    if (vertex !== undefined) selectVertex(vertex);
  };
  return (
    <button type="button" className="link" onClick={go}>
      {stepName(recording, step)}
    </button>
  );
}
