import type { ReactElement } from 'react';
import type { VertexId } from '../../../engine/graph-data.ts';
import type { Phase, StepRecord } from '../../../engine/trace/types.ts';
import { cursorAt } from '../../state/run/cursor.ts';
import { seek } from '../../state/run/playback.ts';
import type { Recording } from '../../state/run/recording.ts';
import { stepName } from '../../state/run/step-name.ts';
import { selectVertex } from '../../state/view/selection.ts';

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
