import { type ReactElement, useState } from 'react';
import { Select } from '../../kit/Select.tsx';
import { counted } from '../../kit/text.ts';
import { useWork } from '../../kit/use-work.ts';
import { recordVideo, supportedVideoFormats, type VideoFormat } from '../../render/export/video.ts';
import { useBroughtOnScreen } from '../../render/overlay/on-screen.ts';
import { type Cursor, clamp } from '../../state/run/cursor.ts';
import { phaseMilliseconds, phasesAtOnce, speeds, usePlayback } from '../../state/run/playback.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { type DialogProps, ExportDialog } from './ExportDialog.tsx';
import type { SizeName } from './sizes.ts';
import { sizeOptions, sizes } from './sizes.ts';

const stretches = [
  ['all', 'The whole run'],
  ['until', 'From the start to this step'],
  ['step', 'This step'],
  ['from', 'From this step to the end'],
] as const;

export default function VideoDialog({ onClose }: DialogProps): ReactElement {
  const steps = useRun(({ recording }) => recording?.steps) ?? [];
  const hasEnded = useRun(({ recording }) => recording?.complete || recording?.failure !== undefined);
  const isShown = useBroughtOnScreen();
  // Recording moves the cursor.
  const [opened] = useState(usePlayback.getState);
  const [stretch, setStretch] = useState<(typeof stretches)[number][0]>('all');
  const [speed, setSpeed] = useState(opened.speed);
  const [chosen, setChosen] = useState<VideoFormat>();
  const [size, setSize] = useState<SizeName>('screen');
  const [progress, setProgress] = useState<number>();
  const { value: formats = [], busy } = useWork(supportedVideoFormats);

  const format = chosen ?? formats.at(0);
  const here = clamp(steps, opened.cursor).step;
  const [from, to] = { all: [0, Infinity], until: [0, here + 1], step: [here, here + 1], from: [here, Infinity] }[
    stretch
  ];
  const cursors = steps
    .slice(from, to)
    .flatMap(({ index, phases }) => phases.map((_, phase): Cursor => ({ step: index, phase })))
    .filter((_, place, all) => place % phasesAtOnce(speed) === 0 || place === all.length - 1);
  const seconds = phaseMilliseconds(speed) / 1000;
  const isReady = hasEnded && isShown && cursors.length > 0;
  const make =
    format && isReady
      ? (signal: AbortSignal) =>
          recordVideo(
            { format, cursors, seconds, size: size === 'screen' ? undefined : sizes[size] },
            { signal, onProgress: setProgress },
          ).finally(() => setProgress(undefined))
      : undefined;
  return (
    <ExportDialog title="Export a video" ending={`.${format}`} make={make} onClose={onClose}>
      <Select className="field" label="Steps" value={stretch} options={stretches} onChange={setStretch} />
      <Select
        className="field"
        label="Speed"
        value={String(speed)}
        options={speeds.map((each) => [String(each), `${each}×`])}
        onChange={(text) => setSpeed(Number(text))}
      />
      {/* Not every browser can encode the largest size. */}
      <Select
        className="field"
        label="Size"
        value={size}
        options={sizeOptions.filter(([name]) => name !== 'large')}
        onChange={setSize}
      />
      {format && (
        <Select
          className="field"
          label="Format"
          value={format}
          options={formats.map((each) => [each, each === 'mp4' ? 'MP4' : 'WebM'])}
          onChange={setChosen}
        />
      )}
      <p className="hint">
        {!format && !busy
          ? 'This browser cannot encode video here. That needs WebCodecs, on a local or HTTPS page.'
          : isReady
            ? `${counted(cursors.length, 'phase')} in ${counted(Math.ceil(cursors.length * seconds), 'second')}, each with its sentence.`
            : 'A video needs a run that has ended, with its steps recorded.'}
      </p>
      {progress !== undefined && (
        <progress className="export-progress" aria-label="Recording the video" value={progress} />
      )}
    </ExportDialog>
  );
}
