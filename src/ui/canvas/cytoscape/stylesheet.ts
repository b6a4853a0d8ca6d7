import type { NodeSingular, StylesheetJson } from 'cytoscape';
import { mix } from '../../theme/palette.ts';
import type { Picture } from '../picture.ts';

/** `shrink` scales every length, so that zooming in opens space between vertices. */
export function stylesheet({ drawing, palette, byPartition }: Picture, shrink: number): StylesheetJson {
  const { density, scene } = drawing;
  const { line, ring, fade, bow } = {
    rich: { line: 2, ring: 3, fade: 0, bow: 84 },
    plain: { line: 1, ring: 2, fade: 0.3, bow: 18 },
    dense: { line: 0.5, ring: 1.2, fade: 0.55, bow: 0 },
  }[density];
  const size = (node: NodeSingular): number => node.data('size') * shrink;
  // Opaque lines draw far faster than translucent ones, so they are faded by mixing.
  const edgeColour = mix(palette.edge, palette.background, fade);
  return [
    {
      selector: 'node',
      style: {
        width: size,
        height: size,
        'background-color': 'data(fill)',
        'border-width': shrink,
        'border-color': palette.muted,
        'overlay-opacity': 0,
      },
    },
    { selector: 'node[state = "active"]', style: { 'border-width': ring * shrink, 'border-color': palette.ink } },
    { selector: 'node[state = "halted"]', style: { 'border-style': 'dashed', 'border-width': ring * 0.6 * shrink } },
    {
      selector: 'edge',
      style: {
        width: line * shrink,
        'line-color': edgeColour,
        'curve-style': density === 'dense' ? 'haystack' : 'bezier',
        'haystack-radius': 0,
        'control-point-step-size': bow * shrink,
        'target-arrow-shape': scene.graph.directed && density !== 'dense' ? 'triangle' : 'none',
        'target-arrow-color': byPartition ? palette.ink : edgeColour,
        'arrow-scale': (density === 'rich' ? 1.4 : 0.7) * shrink,
        events: 'no',
        // The overlay draws the partitions' lines beneath; only a rich drawing keeps its arrows over them.
        visibility: byPartition && density !== 'rich' ? 'hidden' : 'visible',
      },
    },
    { selector: 'edge:loop', style: { 'curve-style': 'bezier', 'control-point-step-size': (bow * 0.6 + 14) * shrink } },
  ];
}
