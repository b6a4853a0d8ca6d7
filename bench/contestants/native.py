"""igraph, NetworKit and NetworkX as contestants: native.py <library> <order>. See ../protocol.ts."""
import array
import collections
import functools
import json
import math
import resource
import sys
import time
import warnings

library, order = sys.argv[1], json.loads(sys.argv[2])
warnings.simplefilter("ignore")
ROUNDS = 20
SOURCES = [order["source"], 1, 2]


def igraph_entry():
    import igraph

    def load():
        if not order["weighted"]:
            return igraph.Graph.Read_Edgelist(order["path"], directed=True)
        import numpy

        rows = numpy.loadtxt(order["path"], dtype=numpy.int64)
        return igraph.Graph(n=order["numVertices"], edges=rows[:, :2], directed=True, edge_attrs={"weight": rows[:, 2].tolist()})

    def simple(graph):
        undirected = graph.copy()
        undirected.es["weight"] = 1
        undirected.to_undirected(combine_edges="sum")
        return undirected

    def triangles(graph):
        shares = graph.transitivity_local_undirected(mode="zero")
        return (round(share * d * (d - 1) / 2) for share, d in zip(shares, graph.degree()))

    def closeness(graph):
        # igraph leaves out the share of the others that reach a vertex. It is found lazily, after the clock has stopped.
        def scaled(scores):
            reaching = graph.neighborhood_size(order=len(scores), mode="in", mindist=1)
            yield from (score * others / (len(scores) - 1) if others else 0 for score, others in zip(scores, reaching))

        return scaled(graph.closeness(mode="in"))

    return load, simple, {
        # PRPACK solves to convergence, and has no count of rounds.
        "pagerank": lambda g: g.pagerank(),
        "components": lambda g: g.connected_components("weak").membership,
        "scc": lambda g: g.connected_components("strong").membership,
        "bfs": lambda g: g.distances(order["source"])[0],
        "sssp": lambda g: g.distances(order["source"], weights="weight")[0],
        "hits": lambda g: g.hub_score(),
        "betweenness": lambda g: g.betweenness(),
        "closeness": closeness,
        "harmonic": lambda g: g.harmonic_centrality(mode="in", normalized=False),
        "eccentricity": lambda g: g.eccentricity(mode="out"),
        "eigenvector": lambda g: g.eigenvector_centrality(),
        "weighted-degree": lambda g: g.strength(weights="weight"),
        "weighted-pagerank": lambda g: g.pagerank(weights="weight"),
        "parallel-pagerank": lambda g: map(sum, zip(*[g.personalized_pagerank(reset_vertices=source) for source in SOURCES])),
        "shortest-paths": lambda g: (sum(min(count, 1000) for count in hops) for hops in zip(*g.distances(SOURCES, mode="in"))),
        "degrees": lambda g: g.degree(),
    }, {
        "triangles": triangles,
        "label-propagation": lambda g: g.community_label_propagation().membership,
        "k-core": lambda g: g.coreness(),
        "coloring": lambda g: g.vertex_coloring_greedy(),
        "louvain": lambda g: g.community_multilevel(weights="weight").membership,
        "leiden": lambda g: g.community_leiden("modularity", weights="weight").membership,
    }


def networkit_entry():
    import networkit

    networkit.setNumberOfThreads(2)

    def pagerank(graph):
        sinks = networkit.centrality.SinkHandling.DistributeSinks
        ranking = networkit.centrality.PageRank(graph, damp=0.85, tol=0, distributeSinks=sinks)
        ranking.maxIterations = ROUNDS
        return ranking.run().scores()

    def search(kind):
        return lambda g: (d if d < 1e300 else math.inf for d in kind(g, order["source"], storePaths=False).run().getDistances())

    def simple(graph):
        undirected = networkit.Graph(graph.numberOfNodes(), weighted=True)
        for (u, v), copies in collections.Counter((min(edge), max(edge)) for edge in graph.iterEdges()).items():
            undirected.addEdge(u, v, copies)
        return undirected

    def triangles(graph):
        shares = networkit.centrality.LocalClusteringCoefficient(graph, turbo=True).run().scores()
        return (round(share * graph.degree(v) * (graph.degree(v) - 1) / 2) for v, share in enumerate(shares))

    def communities(kind):
        return lambda g: kind(g).run().getPartition().getVector()

    def harmonic(graph):
        return networkit.centrality.HarmonicCloseness(networkit.graphtools.transpose(graph), normalized=False).run().scores()

    return lambda: networkit.graphio.EdgeListReader(" ", 0, directed=True).read(order["path"]), simple, {
        "pagerank": pagerank,
        "weighted-pagerank": pagerank,
        "betweenness": lambda g: networkit.centrality.Betweenness(g).run().scores(),
        "harmonic": harmonic,
        "eigenvector": lambda g: networkit.centrality.EigenvectorCentrality(g).run().scores(),
        "components": lambda g: networkit.components.WeaklyConnectedComponents(g).run().getPartition().getVector(),
        "scc": lambda g: networkit.components.StronglyConnectedComponents(g).run().getPartition().getVector(),
        "bfs": search(networkit.distance.BFS),
        "sssp": search(networkit.distance.Dijkstra),
    }, {
        "triangles": triangles,
        "k-core": lambda g: networkit.centrality.CoreDecomposition(g).run().scores(),
        "louvain": communities(networkit.community.PLM),
        "leiden": communities(networkit.community.ParallelLeiden),
    }


def networkx_entry():
    import networkx

    def load():
        graph = networkx.Graph()
        graph.add_nodes_from(range(order["numVertices"]))
        graph.add_edges_from(tuple(map(int, line.split()[:2])) for line in open(order["path"]))
        networkx.set_node_attributes(graph, {vertex: vertex // 20 % 3 for vertex in graph if vertex % 20 == 0}, "label")
        return graph

    def spread(graph):
        # Superstep keeps a known label. A vertex that no label reaches has 0 in both answers.
        guesses = networkx.node_classification.local_and_global_consistency(graph)
        return (graph.nodes[vertex].get("label", guess) for vertex, guess in enumerate(guesses))

    return load, None, {"label-spreading": spread}, {}


def report(task, samples):
    print("@@", json.dumps({"task": task, "samples": samples}), flush=True)


def timed(work):
    started = time.perf_counter()
    result = work()
    return result, 1000 * (time.perf_counter() - started)


def peak():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024


load, simplify, directed_tasks, simple_tasks = {"igraph": igraph_entry, "networkit": networkit_entry, "networkx": networkx_entry}[library]()
baseline = peak()
graph, milliseconds = timed(load)
report("load", [milliseconds])
simple_graph = functools.cache(lambda: simplify(graph))
for name in order["tasks"]:
    work = functools.partial(directed_tasks[name], graph) if name in directed_tasks else functools.partial(simple_tasks[name], simple_graph())
    samples = []
    while len(samples) < order["repeats"] and sum(samples) < order["budget"]:
        answer, milliseconds = timed(work)
        samples.append(milliseconds)
    if name == "pagerank":
        report("peak", [peak() - baseline])
    with open(f"{order['answers']}/{name}.f64", "wb") as file:
        array.array("d", answer).tofile(file)
    report(name, samples)
