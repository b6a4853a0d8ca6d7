// What an exported picture or a video's frame holds: the graph, and under it the legend and a caption.

import type { Palette } from '../../kit/palette.ts';
import { formatCount } from '../../kit/text.ts';
import { countedVertices } from '../../state/document/vertex-names.ts';
import { currentMoment } from '../../state/run/moment.ts';
import { narrate } from '../../state/run/narrate.ts';
import { stepName } from '../../state/run/step-name.ts';
import { termOf } from '../../state/run/terms.ts';
import type { Painting } from '../overlay/on-screen.ts';
import { useOnScreen } from '../overlay/on-screen.ts';
import type { Brush } from '../overlay/pen.ts';
import { fillBox, paintLegend } from './paint-legend.ts';

export interface Frame {
  readonly width: number;
  readonly height: number;
  /** Pixels of the file to one unit of these lengths. */
  readonly scale: number;
  readonly view: Painting & { readonly palette: Palette; readonly height: number };
  readonly legend: Element;
  readonly legendHeight: number;
  readonly heading?: string;
  readonly sentence?: string;
}

const margin = 14;
const lineHeight = 18;
const captionLines = 4;

/** The size of a file in pixels, or how many of its pixels one of the screen's becomes. */
export type FileSize = { readonly width: number; readonly height: number } | { readonly scale: number };

function currentCaption(): Pick<Frame, 'heading' | 'sentence'> | undefined {
  const { recording, step, phase } = currentMoment() ?? {};
  if (!recording || !step || !phase) return undefined;
  const { whole, drawn, graph } = recording.scene;
  const isAllThere = whole || recording.folding || recording.coding;
  const part = isAllThere ? '' : ` · ${formatCount(drawn.length)} of ${countedVertices(graph.ids.length)} drawn`;
  const name = stepName(recording, step);
  return {
    heading: `${name[0].toUpperCase()}${name.slice(1)} · ${termOf(step, phase).name}${part}`,
    sentence: narrate(step, phase, recording.stages[step.stage].name),
  };
}

/** A file of another shape than the screen's picture has all of that picture, and room beside or above it. */
export async function currentFrame(captioned: boolean, size: FileSize, isVector = false): Promise<Frame> {
  const { shown } = useOnScreen.getState();
  const legend = shown?.host.closest('.graph-stage')?.querySelector('.legend');
  if (!shown || !legend) throw new Error('Nothing is drawn yet.');
  const caption = captioned ? currentCaption() : undefined;
  const legendHeight = legend.scrollHeight;
  const foot = legendHeight + (caption ? captionLines * lineHeight : 0);
  const least = { width: shown.host.clientWidth, height: shown.host.clientHeight + foot };
  const scale = 'scale' in size ? size.scale : Math.min(size.width / least.width, size.height / least.height);
  const { width, height } = 'scale' in size ? least : { width: size.width / scale, height: size.height / scale };
  const painting = await shown.paint({ width, height: height - foot, ratio: scale, isVector });
  return {
    width,
    height,
    scale,
    view: { ...painting, palette: shown.palette, height: height - foot },
    legend,
    legendHeight,
    ...caption,
  };
}

/** With an even number of pixels each way, as video encoders need. */
export function canvasFor(width: number, height: number, scale: number): OffscreenCanvasRenderingContext2D {
  const even = (length: number): number => 2 * Math.max(1, Math.floor((length * scale) / 2 + 1e-6));
  const context = new OffscreenCanvas(even(width), even(height)).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser has no canvas to spare.');
  context.scale(scale, scale);
  return context;
}

function paintCaption(brush: Brush, { heading = '', sentence = '', width, view, legendHeight }: Frame): void {
  const write = (text: string, line: number): void =>
    brush.fillText(text, margin, view.height + legendHeight + (line + 0.6) * lineHeight);
  brush.fillStyle = view.palette.ink;
  brush.font = '650 13px Inter, system-ui, sans-serif';
  write(heading, 0);
  brush.font = '400 13px Inter, system-ui, sans-serif';
  const lines = [''];
  for (const word of sentence.split(' ')) {
    if (brush.measureText(lines.at(-1) + word).width > width - 2 * margin) lines.push('');
    lines[lines.length - 1] += `${word} `;
  }
  for (const [line, text] of lines.entries()) write(text.trim(), line + 1);
}

/** All that stands still during a phase. */
export function paintStill(context: Brush, { view, width }: Frame): void {
  fillBox(context, view.palette.background, 0, 0, width, view.height);
  view.paintStill(context);
}

/** The foot comes last, since it hides what a zoomed graph puts beneath it. */
export function paintMotion(context: Brush, frame: Frame, progress: number): void {
  const { view, width, height, legend, heading } = frame;
  view.paintMotion(context, progress);
  fillBox(context, view.palette.background, 0, view.height - 1, width, height - view.height + 1);
  context.textAlign = 'left';
  context.textBaseline = 'middle';
  paintLegend(context, legend, view.height);
  if (heading) paintCaption(context, frame);
}

export function paintFrame(brush: Brush, frame: Frame): void {
  paintStill(brush, frame);
  paintMotion(brush, frame, 1);
}
