import { CircleDot, Eye, FlaskConical } from 'lucide-react';
import type { ReactElement } from 'react';
import type { VertexId } from '../../../engine/graph-data.ts';
import { downloadText } from '../../kit/download.ts';
import { IconButton } from '../../kit/IconButton.tsx';
import {
  type Breakpoint,
  isSame,
  putBreakpoint,
  removeBreakpoint,
  useBreakpoints,
} from '../../state/document/breakpoints.ts';
import { isVertexProgram } from '../../state/document/script.ts';
import { toggleWatch, useWatches } from '../../state/document/watches.ts';
import type { Moment } from '../../state/run/moment.ts';
import { hasAllMessages, vertexAt } from '../../state/run/trace-queries.ts';
import { askWhy } from '../../state/run/why.ts';

export function VertexActions({
  moment: { recording, step },
  id,
}: {
  readonly moment: Moment;
  readonly id: VertexId;
}): ReactElement {
  const onChange: Breakpoint = { kind: 'change', vertex: String(id) };
  const breaks = useBreakpoints(({ breakpoints }) => breakpoints.some((other) => isSame(other, onChange)));
  const watched = useWatches(({ watches }) => watches.includes(String(id)));
  const vertex = step && vertexAt(recording, step, id);
  const saveTest = async (): Promise<void> => {
    if (!step) return;
    const { writeTest } = await import('../../state/debugging/write-test.ts');
    const name = `vertex-${String(id)
      .replace(/[^\w-]/g, '_')
      .slice(0, 40)}-superstep-${step.superstep}.test.js`;
    downloadText(name, writeTest(recording, step, id));
  };
  return (
    <div className="tool-row vertex-actions">
      <button type="button" disabled={!vertex} onClick={() => step && askWhy({ vertex: id, step: step.index })}>
        Why this value?
      </button>
      <IconButton icon={Eye} label="Watch" aria-pressed={watched} onClick={() => toggleWatch(String(id))} />
      <IconButton
        icon={CircleDot}
        label="Break when it changes"
        aria-pressed={breaks}
        onClick={() => (breaks ? removeBreakpoint : putBreakpoint)(onChange)}
      />
      {isVertexProgram(recording.program.script?.source ?? '') && (
        <IconButton
          icon={FlaskConical}
          label="Save this step as a test"
          disabled={!vertex?.applied || !hasAllMessages(recording, id)}
          onClick={saveTest}
        />
      )}
    </div>
  );
}
