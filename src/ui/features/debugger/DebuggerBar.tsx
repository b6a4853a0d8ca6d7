import { RedoDot, UndoDot } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { IconButton } from '../../kit/IconButton.tsx';
import { formatCount } from '../../kit/text.ts';
import { findingsOf, placedFailure } from '../../state/debugging/problems.ts';
import { continueTo, useStops } from '../../state/debugging/stopping.ts';
import { useBreakpoints } from '../../state/document/breakpoints.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { showTool, type Tool, toolTitles, useDebugger } from '../../state/view/debugger-tool.ts';
import './debugger.css';

/** The buttons that open the debugger's tools. */
export function DebuggerBar(): ReactElement {
  const open = useDebugger((state) => state.tool);
  const recording = useRun((state) => state.recording);
  const breakpoints = useBreakpoints((state) => state.breakpoints.length);
  const stops = useStops();
  const problems = useMemo(() => findingsOf(recording).length + (placedFailure(recording) ? 1 : 0), [recording]);
  const counts: Partial<Record<Tool, number>> = { breakpoints, problems, console: recording?.logs.length };
  return (
    <nav className="tool-bar debugger-bar" aria-label="Debugger">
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
