"""Writes seeded graphs with each library's defaults, and reads ours back. round-trips.corpus.test.ts runs it."""
import json
import random
import sys

import igraph
import networkx as nx
import pandas as pd
import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet as pq
import scipy.io

IDS = {
    'numbers': [3 * n for n in range(12)],
    'long': [2**62 + n for n in range(12)],
    'words': ['007', '7', '1e5', '1.10', 'Zoë', '東京', 'a&b', '<b>', "O'Neil", 'true', 'source', 'x-1'],
    'phrases': ['New York', 'Doe, J', 'say "hi"', 'a;b', '#tag', '50%', 'Zoë', '007', 'a|b', 'c d e', 'f', 'g'],
}


def seeded(kind, directed):
    rng = random.Random(f'{kind} {directed}')
    ids = IDS[kind]
    graph = nx.DiGraph() if directed else nx.Graph()
    graph.add_nodes_from(ids)
    for a, b in list(zip(ids, ids[1:])) + [rng.sample(ids, 2) for _ in range(15)]:
        graph.add_edge(a, b, weight=rng.randrange(1, 80) / 8, kind=rng.choice(['x', 'y z']))
    return graph


def dump(data, path):
    with open(path, 'w', encoding='utf-8') as file:
        json.dump(data, file)


def writers(graph, kind):
    """Each is a file's name, how to write it, and what the format keeps: d for direction, w for weights, and
    where the ids are, if not in the ids (a column, or # for positions from 0 or 1)."""
    table = nx.to_pandas_edgelist(graph)
    arrow = pa.Table.from_pandas(table)
    other = igraph.Graph.from_networkx(graph)
    other.vs['name'] = [str(id) for id in other.vs['_nx_name']]
    del other.vs['_nx_name']
    all_kinds = [
        ('nx.graphml', lambda p: nx.write_graphml(graph, p), 'dw', None),
        ('nx.gexf', lambda p: nx.write_gexf(graph, p), 'dw', None),
        ('nx.gml', lambda p: nx.write_gml(graph, p), 'dw', 'label'),
        ('nx.json', lambda p: dump(nx.node_link_data(graph), p), 'dw', None),
        ('nx.cyjs', lambda p: dump(nx.cytoscape_data(graph), p), 'dw', None),
        ('igraph.graphml', other.write, 'dw', 'name'),
        ('igraph.gml', other.write, 'dw', 'name'),
        ('igraph.dot', other.write, 'dw', '#0'),
        ('igraph.net', other.write, 'dw', '#1'),
        ('igraph.edges', other.write, '', '#0'),
        ('pandas.csv', table.to_csv, 'w', None),
        ('pandas.csv.bz2', table.to_csv, 'w', None),
        ('pandas.csv.tar.gz', table.to_csv, 'w', None),
        ('pandas.csv.zip', table.to_csv, 'w', None),
        ('pandas.json', table.to_json, 'w', None),
        ('pandas-records.json', lambda p: table.to_json(p, orient='records'), 'w', None),
        ('pandas-split.json', lambda p: table.to_json(p, orient='split'), 'w', None),
        ('pandas.parquet', table.to_parquet, 'w', None),
        ('pyarrow.csv', lambda p: pyarrow.csv.write_csv(arrow, p), 'w', None),
        ('pyarrow-dataset', lambda p: pq.write_to_dataset(arrow, p, partition_cols=['kind']), 'w', None),
        ('scipy.mtx', lambda p: scipy.io.mmwrite(p, nx.to_scipy_sparse_array(graph)), 'dw', '#1'),
    ]
    # A double cannot hold the long ids, and Excel has no other kind of number.
    sheets = [] if kind == 'long' else [('pandas.xlsx', table.to_excel, 'w', None)]
    matrices = [('pandas-matrix.csv', nx.to_pandas_adjacency(graph).to_csv, 'w', None)] if graph.is_directed() else []
    # These formats cannot hold a space or a # in a name.
    without_spaces = [] if kind == 'phrases' else [
        ('nx.edgelist', lambda p: nx.write_edgelist(graph, p), 'w', None),
        ('nx.weighted.edgelist', lambda p: nx.write_weighted_edgelist(graph, p), 'w', None),
        ('nx.adjlist', lambda p: nx.write_adjlist(graph, p), '', None),
        ('nx.multiline.adjlist', lambda p: nx.write_multiline_adjlist(graph, p), 'w', None),
        ('nx.net', lambda p: nx.write_pajek(graph, p), 'dw', 'label'),
    ]
    # These writers take only plain names.
    plain_names = [] if kind not in ('numbers', 'long') else [
        ('nx.dot', lambda p: nx.nx_pydot.write_dot(graph, p), 'dw', None),
        ('igraph.ncol', other.write, 'w', None),
    ] + ([] if graph.is_directed() else [('igraph.lgl', other.write, 'dw', None)])
    return all_kinds + sheets + matrices + without_spaces + plain_names


def edges_of(graph):
    return [[str(a), str(b), data['weight']] for a, b, data in graph.edges(data=True)]


def write(kind, directed):
    graph = seeded(kind, directed == 'true')
    files = []
    for path, save, keeps, ids_in in writers(graph, kind):
        save(path)
        files.append({'path': path, 'keeps': keeps, 'idsIn': ids_in})
    return {'ids': [str(id) for id in graph], 'edges': edges_of(graph), 'files': files}


def read():
    with open('ours.cyjs', encoding='utf-8') as file:
        graphs = {'cyjs': nx.cytoscape_graph(json.load(file))}
    graphs.update(graphml=nx.read_graphml('ours.graphml'), gexf=nx.read_gexf('ours.gexf'))
    found = {name: {'directed': g.is_directed(), 'ids': list(g), 'edges': edges_of(g)} for name, g in graphs.items()}
    other = igraph.Graph.Read_GraphML('ours.graphml')
    found['igraph'] = {'directed': other.is_directed(), 'weights': other.es['weight'], 'size': other.vcount()}
    tables = {
        'csv': pd.read_csv('ours.csv', dtype={'id': str}),
        'json': pd.read_json('ours.json', dtype={'id': str}),
        'parquet': pd.read_parquet('ours.parquet'),
    }
    found['tables'] = {name: [[str(id), value] for id, value in zip(t['id'], t['value'])] for name, t in tables.items()}
    return found


print(json.dumps({'write': write, 'read': read}[sys.argv[1]](*sys.argv[2:])))
