// The colour and the width of every edge, from the columns that the user chose.
import type { Field } from '../../../engine/graph-data.ts';
import { amountOf, codeOf } from '../../../engine/trace/codes.ts';
import { sharedArray } from '../../../formats/columns/shared-array.ts';
import { palettes } from '../../kit/palette.ts';
import type { Theme } from '../../kit/theme.ts';
import { type CodeScale, fractionOn, scaleOfCodes } from './code-scale.ts';
import { type Channel, fillColours, neutralColour } from './marks.ts';
import { packed } from './view.ts';

/** The arrays are in the order of the graph's edges. A group's `central` is its first edge. */
export interface EdgeMarks {
  /** Packed. */
  readonly colours?: Int32Array;
  readonly colourScale?: CodeScale;
  /** From 0 for the thinnest to 1 for the widest. */
  readonly widths?: Float64Array;
  readonly widthScale?: CodeScale;
}

function channelOf({ values }: Field): Channel {
  const coding = { asGroups: false };
  const codes = new Uint32Array(values.length).map((_, edge) => codeOf(values[edge], coding));
  return { codes, scale: scaleOfCodes([codes], false, new Int32Array(codes.length)) };
}

function colourMarks(channel: Channel, theme: Theme): EdgeMarks {
  const colours = sharedArray(Int32Array, channel.codes.length).fill(packed(neutralColour(palettes[theme])));
  fillColours(colours, channel, palettes[theme]);
  return { colours, colourScale: channel.scale };
}

function widthMarks({ codes, scale }: Channel): EdgeMarks {
  if (scale.kind !== 'ramp') return {};
  const [widths, fractionOf] = [sharedArray(Float64Array, codes.length), fractionOn(scale)];
  for (let edge = 0; edge < codes.length; edge++) widths[edge] = fractionOf(amountOf(codes[edge])) || 0;
  return { widths, widthScale: scale };
}

export function edgeMarksOf(theme: Theme, colour: Field | undefined, width: Field | undefined): EdgeMarks {
  return { ...(colour && colourMarks(channelOf(colour), theme)), ...(width && widthMarks(channelOf(width))) };
}
