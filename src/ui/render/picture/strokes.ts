import { mix } from '../../kit/palette.ts';
import type { Picture } from './picture.ts';

/** Lengths in pixels at the first zoom. */
export interface Strokes {
  readonly line: number;
  readonly ring: number;
  readonly haltedRing: number;
  readonly bow: number;
  readonly edgeColour: string;
  readonly hasArrows: boolean;
  readonly arrowScale: number;
  readonly arrowColour: string;
  /** The overlay draws the partitions' lines beneath; only a rich drawing keeps its arrows over them. */
  readonly hidesEdges: boolean;
}

/** Whether the overlay paints the graph. Cytoscape repaints every element when one changes, which is too slow here. */
export function isPainted({ drawing: { density, scene }, isInOverview, linkLooks }: Picture): boolean {
  return isInOverview || linkLooks !== undefined || density === 'dense' || scene.layout.edgeCount > 300;
}

/** How vertices and edges are outlined, on the canvas and in an export. */
export function strokesOf({ drawing: { density, scene }, palette, byPartition }: Picture): Strokes {
  const { line, ring, fade, bow } = {
    rich: { line: 2, ring: 3, fade: 0, bow: 84 },
    plain: { line: 1, ring: 2, fade: 0.3, bow: 18 },
    dense: { line: 0.5, ring: 1.2, fade: 0.55, bow: 0 },
  }[density];
  // Opaque lines draw far faster than translucent ones, so they are faded by mixing.
  const edgeColour = mix(palette.edge, palette.background, fade);
  return {
    line,
    ring,
    haltedRing: ring * 0.6,
    bow,
    edgeColour,
    hasArrows: scene.graph.directed && density !== 'dense',
    arrowScale: density === 'rich' ? 1.4 : 0.7,
    arrowColour: byPartition ? palette.ink : edgeColour,
    hidesEdges: byPartition && density !== 'rich',
  };
}
