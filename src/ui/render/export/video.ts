// Steps the real canvas through the run and paints each frame anew, so a slow machine drops none.

import { BufferTarget, CanvasSource, canEncodeVideo, Mp4OutputFormat, Output, WebMOutputFormat } from 'mediabunny';
import { flushSync } from 'react-dom';
import type { TaskOptions } from '../../../workers/browser/task.ts';
import type { Cursor } from '../../state/run/cursor.ts';
import { eased, movingShare } from '../../state/run/motion.ts';
import { seek, usePlayback } from '../../state/run/playback.ts';
import { currentRun } from '../../state/run/visible-run.ts';
import { useOnScreen } from '../overlay/on-screen.ts';
import { canvasFor, currentFrame, paintMotion, paintStill } from './frame.ts';

export type VideoFormat = 'mp4' | 'webm';

interface Video {
  readonly format: VideoFormat;
  readonly cursors: readonly Cursor[];
  /** Of one phase. */
  readonly seconds: number;
  /** Without it, the video has the shape of the picture on screen. */
  readonly size?: { readonly width: number; readonly height: number };
}

const codecs = { mp4: 'avc', webm: 'vp8' } as const;
const framesPerSecond = 30;
const bitrate = 6_000_000;
const videoSize = { width: 1920, height: 1080 };

export async function supportedVideoFormats(): Promise<VideoFormat[]> {
  const formats = ['mp4', 'webm'] as const;
  const supported = await Promise.all(
    formats.map((format) => canEncodeVideo(codecs[format], { ...videoSize, bitrate })),
  );
  return formats.filter((_, place) => supported[place]);
}

function pause(milliseconds = 0): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** On a long run, going to a step may start a run that records its values. */
async function show(cursor: Cursor, signal: AbortSignal): Promise<void> {
  await pause();
  flushSync(() => seek(cursor));
  await pause();
  while (useOnScreen.getState().shown?.unrecorded) {
    await pause(100);
    signal.throwIfAborted();
    const isLost = currentRun().status !== 'running' && useOnScreen.getState().shown?.unrecorded;
    if (isLost) throw new Error(`The values of step ${cursor.step + 1} could not be recorded.`);
  }
}

export async function recordVideo(
  { format, cursors, seconds, size: chosen }: Video,
  { signal, onProgress }: TaskOptions,
): Promise<Blob> {
  const { cursor: before } = usePlayback.getState();
  const onScreen = await currentFrame(true, { scale: 1 });
  const fitting = Math.min(videoSize.width / onScreen.width, videoSize.height / onScreen.height);
  const size = chosen ?? { width: onScreen.width * fitting, height: onScreen.height * fitting };
  const [still, moving] = [canvasFor(size.width, size.height, 1), canvasFor(size.width, size.height, 1)];
  const target = new BufferTarget();
  const output = new Output({ format: format === 'mp4' ? new Mp4OutputFormat() : new WebMOutputFormat(), target });
  const source = new CanvasSource(moving.canvas, { codec: codecs[format], bitrate });
  output.addVideoTrack(source);
  const moves = Math.max(1, Math.round(seconds * movingShare * framesPerSecond));
  try {
    await output.start();
    for (const [place, cursor] of cursors.entries()) {
      await show(cursor, signal);
      const frame = await currentFrame(true, size);
      const { scale } = frame;
      for (const context of [still, moving]) context.setTransform(scale, 0, 0, scale, 0, 0);
      paintStill(still, frame);
      // The last frame is written twice, since some players end a film where its last frame begins.
      const times = Array.from({ length: moves }, (_, move) => (move / moves) * movingShare);
      if (place === cursors.length - 1) times.push(0.98);
      for (const [move, time] of times.entries()) {
        signal.throwIfAborted();
        moving.drawImage(still.canvas, 0, 0, moving.canvas.width / scale, moving.canvas.height / scale);
        paintMotion(moving, frame, eased(Math.min(1, (move + 1) / moves)));
        await source.add((place + time) * seconds, ((times[move + 1] ?? 1) - time) * seconds);
        onProgress((place + time) / cursors.length);
        await pause();
      }
    }
    await output.finalize();
    return new Blob([target.buffer ?? ''], { type: output.format.mimeType });
  } catch (error) {
    await output.cancel();
    throw error;
  } finally {
    seek(before);
  }
}
