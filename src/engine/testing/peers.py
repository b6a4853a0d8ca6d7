"""Prints what igraph and NetworkX make of a graph, as JSON. The graph comes as JSON on standard input."""
import json
import random
import sys
import warnings

import igraph
import networkx

warnings.simplefilter("ignore")
job = json.load(sys.stdin)
count, edges = job["count"], [tuple(edge) for edge in job["edges"]]
graph = igraph.Graph(n=count, edges=edges, directed=job["directed"])
plain = networkx.Graph(edges)
plain.add_nodes_from(range(count))

if "known" in job:
    for vertex, label in job["known"]:
        plain.nodes[vertex]["label"] = label
    guesses = networkx.node_classification.local_and_global_consistency(plain)
    json.dump([label for _, label in sorted(zip(plain, guesses))], sys.stdout, default=int)
    sys.exit()

plain.remove_edges_from(list(networkx.selfloop_edges(plain)))
trusses = [0] * count
if job["trusses"]:
    truss, k = plain, 2
    while (truss := networkx.k_truss(truss, k)).number_of_edges() > 0:
        for vertex in truss:
            trusses[vertex] = k
        k += 1

undirected = igraph.Graph(n=count, edges=edges)
random.seed(1)
modularities = sorted(undirected.community_multilevel(weights=job["weights"]).modularity for _ in range(5))


def shares(scores):
    total = sum(scores)
    return [score / total for score in scores]


json.dump(
    {
        "cores": undirected.copy().simplify().coreness(),
        "trusses": trusses,
        "hubs": shares(graph.hub_score()),
        "authorities": shares(graph.authority_score()),
        "betweenness": graph.copy().simplify().betweenness(),
        "modularity": modularities[2],
    },
    sys.stdout,
)
