import cytoscape from 'cytoscape';
import { pageRankRounds } from '../protocol.ts';
import { compete, eachEdge, labelsOf, order } from './compete.ts';

const idsOf = (groups: cytoscape.Collection[]): ((vertex: number) => number) => {
  let labels: ((vertex: number) => number) | undefined;
  return (vertex) => {
    labels ??= labelsOf(groups.map((group) => group.nodes().map((node) => node.id())));
    return labels(vertex);
  };
};

await compete(
  () => {
    const elements: cytoscape.ElementDefinition[] = Array.from({ length: order.numVertices }, (_, id) => ({
      data: { id: String(id) },
    }));
    eachEdge((src, dst) =>
      elements.push({ data: { id: `e${elements.length}`, source: String(src), target: String(dst) } }),
    );
    return cytoscape({ elements, headless: true, styleEnabled: false });
  },
  {
    pagerank: (cy) => () => {
      const { rank } = cy.elements().pageRank({ dampingFactor: 0.85, iterations: pageRankRounds, precision: 0 });
      return (vertex) => rank(cy.getElementById(String(vertex)));
    },
    components: (cy) => () => idsOf(cy.elements().components()),
    scc: (cy) => () => idsOf(cy.elements().tarjanStronglyConnected().components as unknown as cytoscape.Collection[]),
    bfs: (cy) => () => {
      const hops = new Map<string, number>();
      const visit = (node: cytoscape.NodeSingular, _edge: unknown, _from: unknown, _i: number, depth: number): void =>
        void hops.set(node.id(), depth);
      cy.elements().bfs({ root: cy.getElementById(String(order.source)), directed: true, visit });
      return (vertex) => hops.get(String(vertex)) ?? Infinity;
    },
  },
);
