"""Prints igraph's figures for a whole graph, and its NMI of two groupings. The job comes as JSON on standard input."""
import json
import sys

import igraph

job = json.load(sys.stdin)
graph = igraph.Graph(n=job["count"], edges=job["edges"], directed=job["directed"])
simple = graph.copy().simplify()
plain = simple.as_undirected()
largest = plain.connected_components().giant()
figures = {
    "vertices": graph.vcount(),
    "edges": graph.ecount(),
    "components": len(graph.connected_components("weak")),
    "density": simple.density(),
    "reciprocity": simple.reciprocity(),
    "transitivity": plain.transitivity_undirected(),
    "assortativity": plain.assortativity_degree(),
    "diameter": largest.diameter(),
    "meanPathLength": largest.average_path_length(),
}
json.dump({"figures": figures, "nmi": igraph.compare_communities(*job["groupings"], method="nmi")}, sys.stdout)
