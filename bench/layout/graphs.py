"""The layout benchmark's graphs, each as an array with two integer ids a row. All are seeded."""
import igraph
import networkit
import numpy as np
from scipy.spatial import Delaunay


def mesh(count):
    """The Delaunay triangulation of random points in a square. The ids say nothing about the positions."""
    corners = Delaunay(np.random.default_rng(1).random((count, 2))).simplices
    sides = np.concatenate([corners[:, [0, 1]], corners[:, [1, 2]], corners[:, [0, 2]]])
    return np.unique(np.sort(sides, axis=1), axis=0)


def flat_mesh(count):
    """The same without the long edges along the hull, which are short cuts from one side of the mesh to another."""
    points, edges = np.random.default_rng(1).random((count, 2)), mesh(count)
    lengths = np.linalg.norm(points[edges[:, 0]] - points[edges[:, 1]], axis=1)
    return edges[lengths < 4 * np.median(lengths)]


def communities(count):
    """The LFR benchmark: heavy-tailed degrees and community sizes, and 15% of each vertex's edges leave its community."""
    networkit.setNumberOfThreads(1)
    networkit.setSeed(1, False)
    generator = networkit.generators.LFRGenerator(count)
    generator.generatePowerlawDegreeSequence(10, 100, -2)
    generator.generatePowerlawCommunitySizeSequence(100, 2000, -1)
    generator.setMu(0.15)
    shuffled = np.random.default_rng(1).permutation(count)
    return np.unique(shuffled[np.array(list(generator.generate().iterEdges()))], axis=0)


def real(path):
    if path.endswith(".gml"):
        return igraph.Graph.Read_GML(path).get_edgelist()
    return np.loadtxt(path, dtype=np.int64, usecols=(0, 1))
