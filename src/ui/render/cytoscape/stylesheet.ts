import type { NodeSingular, StylesheetJson } from 'cytoscape';
import type { Picture } from '../picture/picture.ts';
import { isPainted, strokesOf } from '../picture/strokes.ts';

/** `shrink` scales every length, so that zooming in opens space between vertices. */
export function stylesheet(picture: Picture, shrink: number): StylesheetJson {
  const { palette } = picture;
  const { line, ring, haltedRing, bow, edgeColour, hasArrows, arrowScale, arrowColour, hidesEdges } =
    strokesOf(picture);
  const size = (node: NodeSingular): number => node.data('size') * shrink;
  if (isPainted(picture))
    return [{ selector: 'node', style: { width: size, height: size, opacity: 0, 'overlay-opacity': 0 } }];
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
    { selector: 'node[state = "halted"]', style: { 'border-style': 'dashed', 'border-width': haltedRing * shrink } },
    {
      selector: 'edge',
      style: {
        width: line * shrink,
        'line-color': edgeColour,
        'curve-style': 'bezier',
        'control-point-step-size': bow * shrink,
        'target-arrow-shape': hasArrows ? 'triangle' : 'none',
        'target-arrow-color': arrowColour,
        'arrow-scale': arrowScale * shrink,
        events: 'no',
        visibility: hidesEdges ? 'hidden' : 'visible',
      },
    },
    { selector: 'edge:loop', style: { 'curve-style': 'bezier', 'control-point-step-size': (bow * 0.6 + 14) * shrink } },
  ];
}
