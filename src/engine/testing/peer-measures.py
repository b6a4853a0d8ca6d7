"""Prints the centralities that NetworkX and igraph give a graph. The job comes as JSON on standard input."""
import json
import random
import statistics
import sys

import igraph
import networkx

job = json.load(sys.stdin)
count, edges, directed = job["count"], [tuple(edge) for edge in job["edges"]], job["directed"]
weights = job["weights"] or [1] * len(edges)
graph = igraph.Graph(n=count, edges=edges, directed=directed)
multi = networkx.MultiDiGraph() if directed else networkx.MultiGraph()
multi.add_nodes_from(range(count))
multi.add_weighted_edges_from((*edge, weight) for edge, weight in zip(edges, weights))
# NetworkX's eigenvector centrality takes no parallel edges, so one edge stands for them all.
merged = networkx.DiGraph() if directed else networkx.Graph()
merged.add_nodes_from(multi)
for ends in edges:
    merged.add_edge(*ends, copies=multi.number_of_edges(*ends), weight=sum(copy["weight"] for copy in multi[ends[0]][ends[1]].values()))


def listed(scores):
    return [scores[vertex] for vertex in range(count)]


def eigenvector(weight):
    return listed(networkx.eigenvector_centrality(merged, max_iter=2000, weight=weight))


def closeness():
    if job["isSmall"]:
        return listed(networkx.closeness_centrality(multi))
    reaching = graph.neighborhood_size(order=count, mode="in", mindist=1)
    return [score * others / (count - 1) if others else 0 for score, others in zip(graph.closeness(mode="in"), reaching)]


random.seed(1)
undirected = igraph.Graph(n=count, edges=edges)
partitions = [undirected.community_leiden("modularity", weights=weights).membership for _ in range(9)]
json.dump(
    {
        "degrees": listed(multi.degree()),
        "weighted-degree": listed(multi.degree(weight="weight")),
        "closeness": closeness(),
        "harmonic": listed(networkx.harmonic_centrality(multi)) if job["isSmall"] else graph.harmonic_centrality(mode="in", normalized=False),
        "eccentricity": graph.eccentricity(mode="out"),
        "eigenvector": eigenvector("copies"),
        "weightedEigenvector": eigenvector("weight"),
        "theirModularity": statistics.median(undirected.modularity(labels, weights=weights) for labels in partitions),
        "ourModularity": undirected.modularity(job["communities"], weights=weights),
        "areConnected": all(part.is_connected() for part in igraph.VertexClustering(undirected, job["communities"]).subgraphs()),
    },
    sys.stdout,
)
