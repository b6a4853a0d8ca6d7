// Everything that goes through all vertices or all edges. It runs in a worker, so the page never waits for it.

import { maxPartitions } from '../../../engine/partitioning/defaults.ts';
import { codeOfNumber, groupOf } from '../../../engine/trace/codes.ts';
import type { Placement } from '../../../engine/trace/types.ts';
import { degreesOf } from '../../../workers/layout/whole/neighbours.ts';
import type { Topology, WholeLayout } from '../../../workers/layout/whole/whole-layout.ts';
import { type Palette, palettes, partitionColour } from '../../kit/palette.ts';
import type { Theme } from '../../kit/theme.ts';
import type { Disc, Point } from '../picture/geometry.ts';
import { type CodeScale, type GroupScale, scaleOfCodes } from './code-scale.ts';
import { EdgeRaster } from './edge-raster.ts';
import { type Extent, extentOf } from './extent.ts';
import { type Channel, type Marks, marksOf } from './marks.ts';
import { discOf, flagsOf, neighboursOfVertex, verticesInside } from './selections.ts';
import { rasterVertices, type VertexRaster, vertexAtPixel } from './vertex-raster.ts';
import { type Pixels, packed, unpacked, type View } from './view.ts';

/** The steps that a scale covers. */
export interface Range {
  readonly steps: readonly Uint32Array[];
  readonly isDistance: boolean;
}

/** How the vertices look. Without a size they go by their degree. */
export interface Style {
  readonly theme: Theme;
  readonly colour?: Uint32Array;
  readonly colourRange?: Range;
  readonly size?: Uint32Array;
  readonly sizeRange?: Range;
  readonly run?: Uint32Array;
  readonly showsActivity: boolean;
  readonly placement?: Placement;
  readonly edgeColours?: Int32Array;
  readonly edgeWidths?: Float64Array;
  readonly selected?: number;
  /** Lit as well as the selected vertex and its neighbours. */
  readonly lit?: Int32Array;
  /** The vertices whose edges between them are painted in detail by another layer. */
  readonly detailed?: Int32Array;
}

/** What a style came to, for the legend and the names. */
export interface Styled {
  readonly colourScale?: CodeScale;
  readonly sizeScale: CodeScale;
  readonly isSizedByDegree: boolean;
  /** For each group of the colour scale, where it lies. */
  readonly groupDiscs: readonly Disc[];
  readonly numNeighbours?: number;
}

export interface ListedVertex {
  readonly vertex: number;
  readonly weight: number;
  readonly fill: string;
  readonly isFaded: boolean;
}

export interface VertexFrame extends Pick<VertexRaster, 'pixels' | 'numInView' | 'base' | 'hubBonus'> {
  /** The most important first. */
  readonly listed: readonly ListedVertex[];
}

export interface EdgeFrame {
  readonly pixels: Pixels;
  /** The selected vertex's own edges. */
  readonly lit?: Pixels;
  readonly share: number;
  readonly isDone: boolean;
}

const pickReach = 7;
const membersSampled = 1500;

export class Painter {
  private edges: Topology = { numVertices: 0, src: new Int32Array(0), dst: new Int32Array(0) };
  private degrees: Int32Array = new Int32Array(0);
  private byDegree?: Channel;
  private positions: Float32Array = new Float32Array(0);
  private aside?: Uint8Array;
  private extent?: Extent;
  private style: Style = { theme: 'light', showsActivity: false };
  private scales = new WeakMap<Range, CodeScale>();
  private discs = new WeakMap<GroupScale, Disc[]>();
  private hasGroups = false;
  private marks?: Marks;
  private neighbours?: Int32Array;
  private shown?: { readonly raster: VertexRaster; readonly view: View };
  /** By view: the one on screen, and the one of an export. */
  private readonly edgeRasters = new Map<string, EdgeRaster>();

  /** It forgets all that was of the edges before. */
  setEdges(edges: Topology): void {
    this.edges = edges;
    this.style = { theme: 'light', showsActivity: false };
    this.scales = new WeakMap();
    this.neighbours = undefined;
    this.shown = undefined;
    this.degrees = degreesOf(edges);
    const codes = new Uint32Array(edges.numVertices).map((_, vertex) => codeOfNumber(this.degrees[vertex], false));
    this.byDegree = { codes, scale: scaleOfCodes([codes], false, this.degrees) };
  }

  private get palette(): Palette {
    return palettes[this.style.theme];
  }

  place({ positions, aside, spacing }: WholeLayout): Extent {
    this.aside = aside;
    this.positions = positions;
    this.extent = extentOf(positions, spacing);
    this.discs = new WeakMap();
    this.edgeRasters.clear();
    return this.extent;
  }

  /** Takes only what has changed, since copying a column of a million codes to a worker takes time. */
  restyle(changes: Partial<Style>): Styled {
    if (!this.byDegree) throw new Error('There is no graph to style yet.');
    this.style = { ...this.style, ...changes };
    const { colour, colourRange, size, sizeRange, run, showsActivity, placement, selected, lit } = this.style;
    const { numVertices } = this.edges;
    if (['placement', 'detailed', 'edgeColours', 'edgeWidths'].some((key) => key in changes)) this.edgeRasters.clear();
    if ('selected' in changes)
      this.neighbours = selected === undefined ? undefined : neighboursOfVertex(this.edges, selected);
    const allLit = selected === undefined ? lit : [selected, ...(this.neighbours ?? []), ...(lit ?? [])];
    const channels = { colour: this.channelOf(colour, colourRange), size: this.channelOf(size, sizeRange) };
    const sized = channels.size?.scale.kind === 'ramp' ? channels.size : this.byDegree;
    this.marks = marksOf({
      palette: this.palette,
      colour: channels.colour,
      size: sized,
      run,
      showsActivity,
      owners: placement?.owners,
      // Close up, a selection's own edges show its neighbours, and the values of the others are wanted too.
      lit: allLit && !this.style.detailed ? flagsOf(allLit, numVertices) : undefined,
    });
    const colourScale = channels.colour?.scale;
    this.hasGroups = colourScale?.kind === 'groups';
    return {
      colourScale,
      sizeScale: sized.scale,
      isSizedByDegree: sized === this.byDegree,
      groupDiscs: colourScale?.kind === 'groups' && colourRange ? this.discsOf(colourScale, colourRange) : [],
      numNeighbours: this.neighbours?.length,
    };
  }

  /** `isOnScreen` makes it the frame that `pick` looks at. */
  paintVertices(view: View, maxListed: number, isOnScreen: boolean): VertexFrame {
    const { positions, extent, degrees, marks } = this;
    if (!extent || !marks) throw new Error('The vertices have no positions or no style yet.');
    const raster = rasterVertices(
      { positions, extent, degrees, marks, background: packed(this.palette.background) },
      view,
      maxListed,
    );
    if (isOnScreen) this.shown = { raster, view };
    const { pixels, numInView, base, hubBonus } = raster;
    const listed = raster.listed.map((vertex) => ({
      vertex,
      weight: marks.weights[vertex] / 255,
      fill: unpacked(marks.colours[vertex]),
      isFaded: marks.importances[vertex] < 128,
    }));
    return { pixels, numInView, base, hubBonus, listed };
  }

  /** Goes on from where the last call for the same view stopped. */
  paintEdges(view: View, milliseconds: number): EdgeFrame {
    const { placement, detailed, selected, lit, edgeColours, edgeWidths } = this.style;
    const edges = placement ?? { ...this.edges, hasOwnTints: edgeColours !== undefined, widths: edgeWidths };
    const { positions, palette, neighbours } = this;
    const between = (): Uint8Array | undefined => detailed && flagsOf(detailed, this.edges.numVertices);
    const key = JSON.stringify(view);
    const raster =
      this.edgeRasters.get(key) ?? new EdgeRaster(view, edges, positions, { between: between(), touching: this.aside });
    this.edgeRasters.delete(key);
    const [oldest] = this.edgeRasters.set(key, raster).keys();
    if (this.edgeRasters.size > 2) this.edgeRasters.delete(oldest);
    raster.paintFor(milliseconds);
    const tints = placement ? partitionTints() : (edgeColours ?? this.marks?.colours ?? new Int32Array(0));
    const isBehind = selected !== undefined || lit !== undefined || detailed !== undefined;
    const pixels = raster.toPixels({
      plain: packed(palette.muted),
      tints,
      // Tinted like the vertices of a ramp, the many low ones would merge with their edges.
      tintShare: placement || edgeColours ? 256 : this.hasGroups ? 175 : 70,
      opacity: isBehind ? 0.4 : 0.72,
    });
    const frame = { pixels, share: raster.share, isDone: raster.isDone };
    if (selected === undefined || !neighbours) return frame;
    const own = new EdgeRaster(view, { src: neighbours.map(() => selected), dst: neighbours }, positions, {
      between: between(),
    });
    own.paintFor(Infinity);
    return {
      ...frame,
      lit: own.toPixels({
        plain: packed(palette.accent),
        tints,
        tintShare: 0,
        opacity: Math.max(0.5, Math.min(1, 12 / Math.sqrt(neighbours.length))),
        isFlat: true,
      }),
    };
  }

  /** The vertex at a point of the last frame on screen, given in the layout's coordinates. */
  pick({ x, y }: Point): { readonly vertex: number; readonly degree: number } | undefined {
    if (!this.shown) return undefined;
    const { raster, view } = this.shown;
    const [column, row] = [x * view.zoom + view.x, y * view.zoom + view.y].map((length) =>
      Math.floor(length * view.ratio),
    );
    const vertex = vertexAtPixel(raster, column, row, Math.round(pickReach * view.ratio));
    return vertex === undefined ? undefined : { vertex, degree: this.degrees[vertex] };
  }

  /** The best-connected first. */
  lasso(outline: readonly Point[]): Int32Array {
    return verticesInside(this.positions, outline).sort((a, b) => this.degrees[b] - this.degrees[a] || a - b);
  }

  private channelOf(codes: Uint32Array | undefined, range: Range | undefined): Channel | undefined {
    if (!codes || !range) return undefined;
    const scale = this.scales.get(range) ?? scaleOfCodes(range.steps, range.isDistance, this.degrees);
    this.scales.set(range, scale);
    return { codes, scale };
  }

  private discsOf(scale: GroupScale, { steps }: Range): Disc[] {
    const known = this.discs.get(scale);
    if (known) return known;
    const codes = steps[steps.length - 1];
    const samples = new Map(
      scale.groups.map(({ code, size }) => [
        code,
        { members: [] as number[], seen: 0, stride: Math.ceil(size / membersSampled) },
      ]),
    );
    for (let vertex = 0; vertex < codes.length; vertex++) {
      const sample = samples.get(groupOf(codes[vertex]));
      if (sample && sample.seen++ % sample.stride === 0) sample.members.push(vertex);
    }
    const discs = [...samples.values()].map(({ members }) => discOf(members, this.positions));
    this.discs.set(scale, discs);
    return discs;
  }
}

function partitionTints(): Int32Array {
  return new Int32Array(maxPartitions).map((_, partition) => packed(partitionColour(partition)));
}
