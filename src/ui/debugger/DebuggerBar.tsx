import { RedoDot, UndoDot } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { useRun } from '../run/run-store.ts';
import { IconButton } from '../shared/IconButton.tsx';
import { formatCount } from '../shared/text.ts';
import { useBreakpoints } from './breakpoints/breakpoint-store.ts';
import { continueTo, usePauseAtStops, useStops } from './breakpoints/stopping.ts';
import { showTool, type Tool, toolTitles, useDebugger } from './debugger-store.ts';
import { findingsOf, placedFailure } from './problems.ts';
import { useStopAtProblems } from './use-stop-at-problems.ts';
import './debugger.css';

/** The buttons that open the debugger's tools. It is always on screen, so it is also what watches for stops. */
export function DebuggerBar(): ReactElement {
  const open = useDebugger((state) => state.tool);
  const recording = useRun((state) => state.recording);
  const breakpoints = useBreakpoints((state) => state.breakpoints.length);
  const stops = useStops();
  usePauseAtStops(stops);
  useStopAtProblems();
  const problems = useMemo(() => findingsOf(recording).length + (placedFailure(recording) ? 1 : 0), [recording]);
  const counts: Partial<Record<Tool, number>> = { breakpoints, problems, console: recording?.logs.length };
  return (
    <nav className="debugger-bar" aria-label="Debugger">
      {(Object.keys(toolTitles) as Tool[]).map((name) => (
        <button
          key={name}
          type="button"
          className="tab"
          aria-expanded={name === open}
          onClick={() => showTool(name === open ? undefined : name)}
        >
          {toolTitles[name]}{' '}
          {Boolean(counts[name]) && <span className={`count of-${name}`}>{formatCount(counts[name] ?? 0)}</span>}
        </button>
      ))}
      {breakpoints > 0 && (
        <span className="continue">
          <IconButton
            icon={UndoDot}
            label="Continue backward"
            shortcut="Shift+F8"
            disabled={stops.length === 0}
            onClick={() => continueTo(-1)}
          />
          <IconButton
            icon={RedoDot}
            label="Continue"
            shortcut="F8"
            disabled={stops.length === 0}
            onClick={() => continueTo(1)}
          />
        </span>
      )}
    </nav>
  );
}
