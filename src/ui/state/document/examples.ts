const vertexProgram = `import { definePregel } from 'superstep';

// Shortest paths from one vertex.
export default definePregel((params) => ({
  init: (id) => (id === params.source ? 0 : Infinity),
  initialMsg: Infinity,
  vprog: (id, distance, msg) => Math.min(distance, msg),
  sendMsg: (t) => {
    const offer = t.srcAttr + t.attr;
    if (offer < t.dstAttr) t.sendToDst(offer);
  },
  mergeMsg: (a, b) => Math.min(a, b),
}));
`;

const pipeline = `// Each operator is a stage on the timeline.
export default (graph, params) => {
  const cutoff = params.minWeight ?? 0;
  const heavy = graph
    .subgraph({ epred: (t) => t.attr.weight >= cutoff })
    .mapVertices(() => 0);
  const incoming = heavy.aggregateMessages<number>({
    sendMsg: (t) => t.sendToDst(t.attr.weight),
    mergeMsg: (a, b) => a + b,
  });
  const busy = incoming.filter(([, sum]) => sum > 1);
  return heavy.joinVertices(busy, (id, zero, sum) => sum);
};
`;

const classic = `import { defineClassicPregel } from 'superstep';

// Shortest paths, as in the Pregel paper.
export default defineClassicPregel((params) => ({
  init: () => Infinity,
  combiner: 'min',
  aggregators: { improved: 'sum' },
  compute(vertex, [offer = Infinity]) {
    const best = vertex.id === params.source ? 0 : offer;
    const isBetter = best < vertex.value;
    vertex.aggregate('improved', isBetter ? 1 : 0);
    if (isBetter) {
      vertex.value = best;
      for (const { dstId, attr } of vertex.outEdges)
        vertex.sendMessage(dstId, best + attr);
    }
    vertex.voteToHalt();
  },
}));
`;

const gas = `import { defineGas } from 'superstep';

// Shortest paths, as in GraphLab.
export default defineGas((params) => ({
  init: (id) => (id === params.source ? 0 : Infinity),
  gather: (edge) => edge.neighborValue + edge.attr,
  sum: 'min',
  apply: (id, own, best = own) => Math.min(own, best),
  scatter: (edge) =>
    edge.value + edge.attr < edge.neighborValue,
}));
`;

/** What a new script can start from. The editor opens on the first. */
export const examples: readonly { readonly title: string; readonly source: string }[] = [
  { title: 'A vertex program', source: vertexProgram },
  { title: 'A pipeline', source: pipeline },
  { title: 'Classic Pregel', source: classic },
  { title: 'Gather, apply, scatter', source: gas },
];
