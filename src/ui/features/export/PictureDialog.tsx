import { type ReactElement, useState } from 'react';
import { Checkbox } from '../../kit/Checkbox.tsx';
import { Select } from '../../kit/Select.tsx';
import { canvasFor, currentFrame, type Frame, paintFrame } from '../../render/export/frame.ts';
import { SvgBrush } from '../../render/export/svg-brush.ts';
import { useBroughtOnScreen } from '../../render/overlay/on-screen.ts';
import { useLargeGraph } from '../../state/document/large-graph.ts';
import { currentMoment } from '../../state/run/moment.ts';
import { useScene } from '../../state/run/scene.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { type DialogProps, ExportDialog } from './ExportDialog.tsx';
import type { SizeName } from './sizes.ts';
import { sizeOptions, sizes } from './sizes.ts';

const formats = [
  ['png', 'PNG'],
  ['svg', 'SVG'],
] as const;
/** Pixels of a file to one of the screen's, where no size is chosen. */
const screenScale = 3;

function toPng(frame: Frame): Promise<Blob> {
  const context = canvasFor(frame.width, frame.height, frame.scale);
  paintFrame(context, frame);
  return context.canvas.convertToBlob({ type: 'image/png' });
}

function toSvg(frame: Frame, scale: number): Blob {
  const brush = new SvgBrush(canvasFor(1, 1, 1));
  paintFrame(brush, frame);
  return new Blob([brush.document(frame.width, frame.height, scale)], { type: 'image/svg+xml' });
}

export default function PictureDialog({ onClose }: DialogProps): ReactElement {
  const isShown = useBroughtOnScreen();
  const [format, setFormat] = useState<'png' | 'svg'>('png');
  // At the end of a run the picture is of the answer, and the last step's sentence would only puzzle.
  const [captioned, setCaptioned] = useState(() => currentMoment()?.finished === false);
  const [size, setSize] = useState<SizeName>('screen');
  // A chosen part, such as the top of the result, is known only once the run has ended. Until then another stands in.
  const isPart = useLargeGraph(({ drawn }) => drawn !== 'whole');
  const [isRunning, isLayingOut] = [
    useRun(({ status }) => status === 'running' || status === 'idle'),
    useScene(({ progress }) => progress !== undefined),
  ];
  const isPending = isPart && (isRunning || isLayingOut);
  const make = async (): Promise<Blob> => {
    const frame = await currentFrame(
      captioned,
      size === 'screen' ? { scale: screenScale } : sizes[size],
      format === 'svg',
    );
    return format === 'png' ? toPng(frame) : toSvg(frame, size === 'screen' ? 1 : frame.scale);
  };
  return (
    <ExportDialog
      title="Export the picture"
      ending={`.${format}`}
      make={isShown && !isPending ? make : undefined}
      onClose={onClose}
    >
      <Select className="field" label="Format" value={format} options={formats} onChange={setFormat} />
      <Select className="field" label="Size" value={size} options={sizeOptions} onChange={setSize} />
      <Checkbox checked={captioned} onChange={setCaptioned}>
        Add the sentence that tells the step
      </Checkbox>
      <p className="hint">
        {isPending
          ? 'The picture is still being made.'
          : isShown
            ? 'The Graph view as it is now, with its messages, labels and legend.'
            : 'No vertices are drawn.'}
      </p>
    </ExportDialog>
  );
}
