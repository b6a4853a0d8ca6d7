import type { ReactElement } from 'react';
import { useStops } from '../../state/debugging/stopping.ts';

const slots = 200;

/** A dot on the timeline wherever playback would stop. */
export function StopMarks({ steps }: { readonly steps: number }): ReactElement {
  const places = new Set(useStops().map(({ cursor }) => Math.round(((cursor.step + 0.5) / steps) * slots)));
  return (
    <>
      {[...places].map((place) => (
        <i key={place} className="stop-mark" title="Breakpoint" style={{ left: `${(place / slots) * 100}%` }} />
      ))}
    </>
  );
}
