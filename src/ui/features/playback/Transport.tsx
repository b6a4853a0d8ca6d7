import {
  ChevronLeft,
  ChevronRight,
  ChevronsLeft,
  ChevronsRight,
  Pause,
  Play,
  SkipBack,
  SkipForward,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../../kit/IconButton.tsx';
import {
  rewind,
  runToEnd,
  setSpeed,
  speeds,
  stepBack,
  stepForward,
  stepSuperstep,
  togglePlaying,
  usePlayback,
} from '../../state/run/playback.ts';

export function Transport({ disabled }: { readonly disabled: boolean }): ReactElement {
  const playing = usePlayback((state) => state.playing);
  const speed = usePlayback((state) => state.speed);
  return (
    <fieldset className="transport" aria-label="Playing and stepping" disabled={disabled}>
      <IconButton icon={SkipBack} label="Back to start" shortcut="Home" onClick={rewind} />
      <IconButton icon={ChevronsLeft} label="Previous superstep" shortcut="Shift+←" onClick={() => stepSuperstep(-1)} />
      <IconButton icon={ChevronLeft} label="Step back" shortcut="←" onClick={stepBack} />
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play'}
        shortcut="Space"
        className="primary"
        onClick={togglePlaying}
      />
      <IconButton icon={ChevronRight} label="Step forward" shortcut="→" onClick={stepForward} />
      <IconButton icon={ChevronsRight} label="Next superstep" shortcut="Shift+→" onClick={() => stepSuperstep(1)} />
      <IconButton icon={SkipForward} label="Run to end" shortcut="End" onClick={runToEnd} />
      <select
        aria-label="Speed"
        title="Speed (+ and −)"
        value={speed}
        onChange={({ target }) => setSpeed(Number(target.value))}
      >
        {speeds.map((option) => (
          <option key={option} value={option}>
            {option}×
          </option>
        ))}
      </select>
    </fieldset>
  );
}
