import { packSiblings } from 'd3-hierarchy';
import { SuperstepError } from '../../../engine/errors.ts';
import type { Field } from '../../../engine/graph-data.ts';
import { byFallingDegree } from './neighbours.ts';
import type { Topology, WholeLayout } from './whole-layout.ts';

const goldenAngle = Math.PI * (3 - Math.sqrt(5));
const maxGroups = 20_000;

/** The radius at which a sunflower spiral has this many vertices inside it, about 1 apart. */
const radiusFor = (count: number): number => 0.55 * Math.sqrt(count);

/** A disc for each value of the column, with the best-connected members in its middle. */
export function groupedLayout(edges: Topology, { name, values }: Field): WholeLayout {
  const groups = new Map<unknown, number[]>();
  for (const vertex of byFallingDegree(edges)) {
    if (!groups.has(values[vertex])) groups.set(values[vertex], []);
    groups.get(values[vertex])?.push(vertex);
    if (groups.size > maxGroups)
      throw new SuperstepError(
        `The column ${name} has more than ${maxGroups.toLocaleString('en-US')} values, which is too many to group by.`,
      );
  }
  const bySize = [...groups.values()].sort((a, b) => b.length - a.length);
  const discs = packSiblings(bySize.map((members) => ({ members, r: 1.15 * radiusFor(members.length) + 0.6 })));
  const positions = new Float32Array(2 * edges.numVertices);
  for (const { members, x, y } of discs) {
    for (const [place, vertex] of members.entries()) {
      const radius = radiusFor(place + 0.5);
      positions[2 * vertex] = x + radius * Math.cos(place * goldenAngle);
      positions[2 * vertex + 1] = y + radius * Math.sin(place * goldenAngle);
    }
  }
  return { positions, note: `Each disc is one value of ${name}.` };
}
