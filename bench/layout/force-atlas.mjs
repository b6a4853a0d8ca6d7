// Prints id,x,y for an edge list: 500 iterations of graphology's ForceAtlas2 from a seeded random start, with the settings
// that it infers for the graph's size.
import { readFileSync } from 'node:fs';
import { randomLcg } from 'd3-random';
import Graph from 'graphology';
import forceAtlas2 from 'graphology-layout-forceatlas2';

const graph = new Graph({ type: 'undirected' });
for (const line of readFileSync(process.argv[2], 'utf8').trim().split('\n')) {
  const [src, dst] = line.split(' ');
  if (src === dst) graph.mergeNode(src);
  else graph.mergeEdge(src, dst);
}
const random = randomLcg(1);
const side = 10 * Math.sqrt(graph.order);
graph.updateEachNodeAttributes(() => ({ x: side * (random() - 0.5), y: side * (random() - 0.5) }));
const positions = forceAtlas2(graph, { iterations: 500, settings: forceAtlas2.inferSettings(graph) });
console.log(['id,x,y', ...Object.entries(positions).map(([id, { x, y }]) => `${id},${x},${y}`)].join('\n'));
