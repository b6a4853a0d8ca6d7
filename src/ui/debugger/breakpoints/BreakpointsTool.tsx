import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { clamp, sameCursor } from '../../playback/cursor.ts';
import { usePlayback } from '../../playback/playback-store.ts';
import { stepName } from '../../playback/step-name.ts';
import type { Recording } from '../../run/recording.ts';
import { useRun } from '../../run/run-store.ts';
import { VertexLink } from '../../selection/VertexLink.tsx';
import { Checkbox } from '../../shared/Checkbox.tsx';
import { IconButton } from '../../shared/IconButton.tsx';
import { counted, formatCount } from '../../shared/text.ts';
import { Value } from '../../shared/Value.tsx';
import { BreakpointForm } from './BreakpointForm.tsx';
import { describeBreakpoint, putBreakpoint, removeBreakpoint, useBreakpoints } from './breakpoint-store.ts';
import { goToStop, useStops } from './stopping.ts';
import type { Stop } from './stops.ts';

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
