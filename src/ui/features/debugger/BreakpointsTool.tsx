import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Checkbox } from '../../kit/Checkbox.tsx';
import { IconButton } from '../../kit/IconButton.tsx';
import { counted, formatCount } from '../../kit/text.ts';
import { Value } from '../../kit/Value.tsx';
import { VertexLink } from '../../render/widgets/VertexLink.tsx';
import { goToStop, useStops } from '../../state/debugging/stopping.ts';
import type { Stop } from '../../state/debugging/stops.ts';
import {
  describeBreakpoint,
  putBreakpoint,
  removeBreakpoint,
  useBreakpoints,
} from '../../state/document/breakpoints.ts';
import { clamp, sameCursor } from '../../state/run/cursor.ts';
import { usePlayback } from '../../state/run/playback.ts';
import type { Recording } from '../../state/run/recording.ts';
import { stepName } from '../../state/run/step-name.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { BreakpointForm } from './BreakpointForm.tsx';

function Stopped({ stop: { hit }, recording }: { readonly stop: Stop; readonly recording: Recording }): ReactElement {
  if (!hit) return <strong>Stopped here</strong>;
  const { graph } = recording.scene;
  return (
    <span>
      <strong>Stopped here:</strong>{' '}
      {hit.from !== undefined && (
        <>
          <VertexLink graph={graph} id={hit.from} /> →{' '}
        </>
      )}
      <VertexLink graph={graph} id={hit.vertex} /> with <Value of={hit.value} />
      {hit.count > 1 && `, and ${formatCount(hit.count - 1)} more`}
    </span>
  );
}

function Outcome({ stops }: { readonly stops: readonly Stop[] }): ReactElement {
  const { recording, status } = useRun();
  const cursor = usePlayback((state) => state.cursor);
  const [first] = stops;
  if (!recording || !first) return <span className="hint">{status === 'running' ? 'checking…' : 'no stop'}</span>;
  const here = stops.find((stop) => sameCursor(stop.cursor, clamp(recording.steps, cursor)));
  if (here) return <Stopped stop={here} recording={recording} />;
  return (
    <button type="button" className="link" onClick={() => goToStop(first)}>
      {counted(stops.length, 'stop')}, from {stepName(recording, recording.steps[first.cursor.step])}
    </button>
  );
}

export function BreakpointsTool(): ReactElement {
  const { breakpoints } = useBreakpoints();
  const stops = useStops();
  return (
    <>
      <BreakpointForm />
      <ul className="tool-list">
        {breakpoints.map((breakpoint) => {
          const text = describeBreakpoint(breakpoint);
          return (
            <li key={text}>
              <Checkbox
                checked={!breakpoint.disabled}
                onChange={(checked) => putBreakpoint({ ...breakpoint, disabled: !checked })}
              >
                {text}
              </Checkbox>
              {!breakpoint.disabled && <Outcome stops={stops.filter((stop) => stop.breakpoint === breakpoint)} />}
              <IconButton
                icon={X}
                label={`Remove: ${text}`}
                className="quiet"
                onClick={() => removeBreakpoint(breakpoint)}
              />
            </li>
          );
        })}
      </ul>
    </>
  );
}
