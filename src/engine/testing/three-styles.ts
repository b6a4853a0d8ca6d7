// Ten rounds of PageRank, components and shortest paths, in each style of program.
export const threeStyles = {
  pagerank: {
    pregel: `export default (graph) => graph.pageRank({ iterations: 10, normalized: false });`,
    classic: `export default defineClassicPregel(() => ({
      init: () => 1,
      combiner: 'sum',
      compute(vertex, [sum = 0]) {
        if (vertex.superstep > 0) vertex.value = 0.15 + 0.85 * sum;
        if (vertex.superstep < 10) vertex.sendToNeighbors(vertex.value / vertex.outEdges.length);
        else vertex.voteToHalt();
      },
    }));`,
    gas: `export default (graph) => graph
      .outerJoinVertices(graph.outDegrees, (id, row, degree) => ({ rank: 1, degree, change: 0 }))
      .gatherApplyScatter({
        gather: ({ neighborValue }) => neighborValue.rank / neighborValue.degree,
        sum: 'sum',
        apply: (id, { rank, degree }, sum = 0) => ({ rank: 0.15 + 0.85 * sum, degree, change: 0.15 + 0.85 * sum - rank }),
        scatter: ({ value }) => value.change !== 0,
        maxIterations: 10,
      })
      .mapVertices((id, { rank }) => rank);`,
  },
  components: {
    pregel: 'export default (graph) => graph.connectedComponents();',
    classic: `export default (graph) => graph.mapVertices((id) => ({ label: id, neighbors: [] })).classicPregel({
      compute(vertex, messages) {
        // A vertex knows only its out-edges, so it first introduces itself to their ends.
        if (vertex.superstep === 0) return vertex.sendToNeighbors(vertex.id);
        const neighbors = vertex.superstep === 1 ? [...messages, ...vertex.outEdges.map((edge) => edge.dstId)] : vertex.value.neighbors;
        const label = Math.min(vertex.value.label, ...messages);
        if (vertex.superstep === 1 || label < vertex.value.label) for (const id of neighbors) vertex.sendMessage(id, label);
        vertex.value = { label, neighbors };
        vertex.voteToHalt();
      },
    }).mapVertices((id, { label }) => label);`,
    gas: `export default defineGas(() => ({
      init: (id) => id,
      gatherEdges: 'either',
      gather: (edge) => edge.neighborValue,
      sum: 'min',
      apply: (id, label, least = label) => Math.min(label, least),
      scatterEdges: 'either',
      scatter: (edge) => edge.value < edge.neighborValue,
    }));`,
  },
  paths: {
    pregel: 'export default (graph, { source }) => graph.sssp({ source });',
    classic: `export default defineClassicPregel(({ source }) => ({
      init: () => Infinity,
      combiner: 'min',
      compute(vertex, messages) {
        const distance = Math.min(vertex.id === source ? 0 : Infinity, ...messages);
        if (distance < vertex.value) {
          vertex.value = distance;
          for (const edge of vertex.outEdges) vertex.sendMessage(edge.dstId, distance + edge.attr);
        }
        vertex.voteToHalt();
      },
    }));`,
    gas: `export default defineGas(({ source }) => ({
      init: (id) => (id === source ? 0 : Infinity),
      gather: (edge) => edge.neighborValue + edge.attr,
      sum: 'min',
      apply: (id, distance, offer = Infinity) => Math.min(distance, offer),
      scatter: (edge) => edge.value + edge.attr < edge.neighborValue,
    }));`,
  },
};
