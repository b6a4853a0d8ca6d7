import type { Pair, Point } from './force-layout.ts';

const goldenAngle = Math.PI * (3 - Math.sqrt(5));

function hopsFrom(neighbours: readonly number[][], start: number): Map<number, number> {
  const hops = new Map([[start, 0]]);
  for (const [vertex, distance] of hops) {
    for (const next of neighbours[vertex]) if (!hops.has(next)) hops.set(next, distance + 1);
  }
  return hops;
}

/**
 * A rough placement from hop counts to four far-apart vertices of the hub's component. Forces started from it leave
 * grids and chains unfolded. A spiral keeps any two vertices apart, and puts other components around the outside.
 */
export function startingPoints(count: number, pairs: readonly Pair[], spacing: number): Point[] {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const [a, b] of pairs) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const hub = neighbours.reduce((best, list, vertex) => (list.length > neighbours[best].length ? vertex : best), 0);
  const component = hopsFrom(neighbours, hub);
  const fromFarthest = (score: (vertex: number) => number): ((vertex: number) => number) => {
    const farthest = [...component.keys()].reduce((best, vertex) => (score(vertex) > score(best) ? vertex : best));
    const hops = hopsFrom(neighbours, farthest);
    return (vertex) => hops.get(vertex) ?? 0;
  };
  const west = fromFarthest((v) => component.get(v) ?? 0);
  const east = fromFarthest(west);
  const middle = fromFarthest((v) => Math.min(west(v), east(v)));
  const north = fromFarthest((v) => Math.min(west(v), east(v)) + middle(v) / count);
  const south = fromFarthest(north);
  return neighbours.map((_, vertex) => {
    const radius = component.has(vertex) ? spacing / 4 : (spacing / 2) * Math.sqrt(component.size + vertex);
    return {
      x: ((west(vertex) - east(vertex)) * spacing) / 2 + radius * Math.cos(vertex * goldenAngle),
      y: ((north(vertex) - south(vertex)) * spacing) / 2 + radius * Math.sin(vertex * goldenAngle),
    };
  });
}
