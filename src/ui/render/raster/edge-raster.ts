// Adds up how much edge crosses each pixel, a slice of time after another, and turns that density into a picture.
import { blankPixels, mixed, type Pixels, type View } from './view.ts';

export interface EdgeList {
  readonly src: Int32Array;
  readonly dst: Int32Array;
  /** With these, an edge takes its partition's tint. Otherwise each half takes that of its vertex. */
  readonly partition?: Uint16Array;
  /** Whether each edge has a tint of its own. */
  readonly hasOwnTints?: boolean;
  /** From 0 for the thinnest to 1 for the widest. */
  readonly widths?: Float64Array;
}

export interface EdgeInk {
  /** Packed colours: the plain one, and one for each vertex, partition or edge, of which `tintShare` 256ths are mixed in. */
  readonly plain: number;
  readonly tints: Int32Array;
  readonly tintShare: number;
  /** How opaque the densest places are. */
  readonly opacity: number;
  /** Whether a lone edge stays strong, however dense the picture is elsewhere. */
  readonly isFlat?: boolean;
}

/** Which edges are left out. Each has a byte for every vertex. */
export interface Skipped {
  /** Those with 1 at both ends, which another layer paints in detail. */
  readonly between?: Uint8Array;
  /** Those with 1 at either end. */
  readonly touching?: Uint8Array;
}

/** Edges are taken in short runs from all over the list, so that what is painted so far is always an even sample. */
const runLength = 8;
/** After this many pixels of line, the sample is left as it is. It takes about a second. */
const maxInk = 90e6;
const toneLevels = 1024;
/** In pixels of the screen. */
const [thinnest, widest] = [0.3, 3];

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

export class EdgeRaster {
  private readonly view: View;
  private readonly edges: EdgeList;
  private readonly positions: Float32Array;
  private readonly skipped: Skipped;
  private readonly width: number;
  private readonly height: number;
  private readonly density: Float32Array;
  /** For each pixel, the tint of the last edge that crossed it. */
  private readonly tintOf: Int32Array;
  private readonly numRuns: number;
  private readonly stride: number;
  private runsDone = 0;
  private nextRun = 0;
  /** Pixels of line, which is what takes time, and the density that they add up to. */
  private ink = 0;
  private totalDensity = 0;
  /** Of the line that is being added. */
  private strength = 1;

  constructor(view: View, edges: EdgeList, positions: Float32Array, skipped: Skipped = {}) {
    const { width, height, data } = blankPixels(view);
    this.view = view;
    this.edges = edges;
    this.positions = positions;
    this.skipped = skipped;
    this.width = width;
    this.height = height;
    this.density = new Float32Array(data.buffer);
    this.tintOf = new Int32Array(data.length);
    this.numRuns = Math.ceil(edges.src.length / runLength);
    // Steps of the golden ratio spread evenly, and a stride without a common divisor comes to every run once.
    let stride = Math.max(1, Math.round(this.numRuns * 0.618));
    while (greatestCommonDivisor(stride, this.numRuns) > 1) stride++;
    this.stride = stride;
  }

  /** The share of the edges that has been painted. */
  get share(): number {
    return this.numRuns === 0 ? 1 : this.runsDone / this.numRuns;
  }

  get isDone(): boolean {
    return this.share === 1 || this.ink >= maxInk * this.view.ratio;
  }

  paintFor(milliseconds: number): void {
    const deadline = performance.now() + milliseconds;
    while (!this.isDone && performance.now() < deadline) this.paintRuns(Math.min(64, this.numRuns - this.runsDone));
  }

  /** Density is shown on a logarithmic scale, so that neither a lone edge nor a dense core is lost. */
  toPixels({ plain, tints, tintShare, opacity, isFlat }: EdgeInk): Pixels {
    const { density, tintOf, share } = this;
    const pixels = blankPixels(this.view);
    const densest = isFlat ? 2 : Math.max(2, this.highDensity() / share);
    // Where edges are few, each can be strong. Where they cover everything, they must not outshine the vertices.
    const coverage = this.totalDensity / share / density.length;
    const lone = Math.min(0.75, 0.075 / coverage ** 0.85);
    const strongest = isFlat ? opacity : opacity * Math.max(0.4, Math.min(1, (1.5 / coverage) ** 0.3));
    const alphas = new Uint32Array(toneLevels + 1).map((_, level) => {
      const amount = densest * (level / toneLevels) ** 2;
      const tone = (Math.log1p(1.5 * amount) / Math.log1p(1.5 * densest)) ** 1.25;
      return Math.round(255 * strongest * Math.max(tone, lone * Math.min(1, amount))) << 24;
    });
    const toFraction = 1 / (densest * share);
    const { data } = pixels;
    for (let at = 0; at < data.length; at++) {
      if (density[at] === 0) continue;
      const level = (Math.sqrt(Math.min(1, density[at] * toFraction)) * toneLevels) | 0;
      data[at] = mixed(plain, tints[tintOf[at]], tintShare) | alphas[level];
    }
    return pixels;
  }

  /** One crossed pixel in a hundred is denser than this. */
  private highDensity(): number {
    const sample: number[] = [];
    const stride = 2 * Math.ceil(this.density.length / 16_000) + 1;
    for (let at = 0; at < this.density.length; at += stride) if (this.density[at] > 0) sample.push(this.density[at]);
    return Float32Array.from(sample).sort()[Math.floor(sample.length * 0.99)] ?? 0;
  }

  private paintRuns(count: number): void {
    const { positions, width, height } = this;
    const { between, touching } = this.skipped;
    const { src, dst, partition, hasOwnTints, widths } = this.edges;
    const { ratio } = this.view;
    const [zoom, left, top] = [this.view.zoom * ratio, this.view.x * ratio, this.view.y * ratio];
    for (let run = 0; run < count; run++) {
      const end = Math.min(src.length, (this.nextRun + 1) * runLength);
      for (let edge = this.nextRun * runLength; edge < end; edge++) {
        const from = src[edge];
        const to = dst[edge];
        const x0 = positions[2 * from] * zoom + left;
        const y0 = positions[2 * from + 1] * zoom + top;
        const x1 = positions[2 * to] * zoom + left;
        const y1 = positions[2 * to + 1] * zoom + top;
        if ((x0 < 0 && x1 < 0) || (y0 < 0 && y1 < 0) || (x0 > width && x1 > width) || (y0 > height && y1 > height))
          continue;
        if ((between?.[from] && between[to]) || (touching && touching[from] + touching[to] > 0)) continue;
        const first = partition ? partition[edge] : hasOwnTints ? edge : from;
        const second = partition || hasOwnTints ? first : to;
        // A wide edge is several lines side by side, and a thin one is fainter than a line.
        const thickness = widths ? (thinnest + widest * widths[edge] ** 2) * ratio : 1;
        const lines = Math.ceil(thickness);
        this.strength = widths ? (thickness / lines) * (1 + widest * widths[edge] ** 2) : 1;
        for (let offset = (1 - lines) / 2; offset < lines / 2; offset++) {
          if (Math.abs(x1 - x0) >= Math.abs(y1 - y0))
            this.addLine(x0, y0 + offset, x1, y1 + offset, first, second, true);
          else this.addLine(y0, x0 + offset, y1, x1 + offset, first, second, false);
        }
      }
      this.nextRun = (this.nextRun + this.stride) % this.numRuns;
    }
    this.runsDone += count;
  }

  /**
   * Walks a pixel at a time along `u`, the axis on which the line is longer, and shares the ink between the two pixels
   * nearest to it on the other axis, `v`. That is Xiaolin Wu's way to smooth a line.
   */
  private addLine(
    u0: number,
    v0: number,
    u1: number,
    v1: number,
    tint0: number,
    tint1: number,
    isAcross: boolean,
  ): void {
    if (u1 < u0) {
      this.addLine(u1, v1, u0, v0, tint1, tint0, isAcross);
      return;
    }
    if (u1 === u0) return;
    const { density, tintOf, width, height } = this;
    const uStep = isAcross ? 1 : width;
    const vStep = isAcross ? width : 1;
    const vLimit = (isAcross ? height : width) - 1;
    const slope = (v1 - v0) / (u1 - u0);
    let start = Math.max(0, u0);
    let end = Math.min(isAcross ? width : height, u1);
    if (slope !== 0) {
      const entering = u0 + ((slope > 0 ? 0 : vLimit + 1) - v0) / slope;
      const leaving = u0 + ((slope > 0 ? vLimit + 1 : 0) - v0) / slope;
      start = Math.max(start, entering);
      end = Math.min(end, leaving);
    }
    if (end <= start) return;
    const stretch = Math.sqrt(1 + slope * slope);
    // A very long edge is fainter. So is one with both ends out of view, or those would drown the ones that end in it.
    const isPassing = start > u0 && end < u1;
    const faintness = Math.min(1, (0.2 * (width + height)) / ((u1 - u0) * stretch)) * (isPassing ? 0.2 : 1);
    const firstPixel = start | 0;
    const pixelCount = Math.max(1, Math.round(end) - firstPixel);
    const ink = this.strength * stretch * faintness * Math.min(1, (end - start) / pixelCount);
    const middle = (u0 + u1) / 2;
    let v = v0 + (firstPixel + 0.5 - u0) * slope - 0.5;
    for (let u = firstPixel; u < firstPixel + pixelCount; u++, v += slope) {
      if (v < 0 || v >= vLimit) continue;
      const row = v | 0;
      const at = u * uStep + row * vStep;
      const beyond = (v - row) * ink;
      const tint = u < middle ? tint0 : tint1;
      density[at] += ink - beyond;
      density[at + vStep] += beyond;
      tintOf[at] = tint;
      tintOf[at + vStep] = tint;
    }
    this.ink += pixelCount;
    this.totalDensity += ink * pixelCount;
  }
}
