// Python's libraries read what we write, and write what we read.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readGraph } from './read/read-graph.ts';
import { bytesOf, memoryFile, read } from './testing/files.ts';
import { writeGraph } from './write/write.ts';

const folder = mkdtempSync(join(tmpdir(), 'superstep-'));
afterAll(() => rmSync(folder, { recursive: true }));
const python = (script) =>
  execFileSync(process.env.SUPERSTEP_PYTHON ?? 'python3', ['-c', script], { cwd: folder, encoding: 'utf8' });

test('NetworkX and igraph read our graphs', async () => {
  const name = '<img src=x onerror="a&b">';
  const edges = memoryFile(`source\ttarget\tweight\tkind\n${name}\tZoë\t0.25\t=1+1\nZoë\t007\t3\tb\n`);
  const vertices = memoryFile(`id\tlabel\tage\tok\tx\ty\n${name}\tAnn\t31\ttrue\t1\t2\n`);
  const { graph } = await readGraph(edges, { vertices, directed: false });
  for (const format of ['graphml', 'gexf'])
    writeFileSync(join(folder, `g.${format}`), await bytesOf(writeGraph(format, graph)));
  const found = JSON.parse(
    python(`
import json, igraph, networkx as nx
def facts(g):
    edges = sorted([*sorted([a, b]), d['weight'], d['kind']] for a, b, d in g.edges(data=True))
    return {'directed': g.is_directed(), 'nodes': dict(g.nodes(data=True)), 'edges': edges}
i = igraph.Graph.Read_GraphML('g.graphml')
print(json.dumps({
    'graphml': facts(nx.read_graphml('g.graphml')),
    'gexf': facts(nx.read_gexf('g.gexf')),
    'igraph': [i.is_directed(), i.get_edgelist(), i.es['weight'], i.es['kind'], i.vs['label']],
}))`),
  );
  const common = {
    directed: false,
    edges: [
      ['007', 'Zoë', 3, 'b'],
      [name, 'Zoë', 0.25, '=1+1'],
    ],
  };
  const ann = { label: 'Ann', age: 31, ok: true };
  expect(found).toMatchObject({
    graphml: { ...common, nodes: { [name]: { ...ann, x: 1, y: 2 } } },
    gexf: { ...common, nodes: { [name]: { ...ann, viz: { position: { x: 1, y: -2 } } } } },
    igraph: [
      false,
      [
        [1, 2],
        [0, 2],
      ],
      [0.25, 3],
      ['=1+1', 'b'],
      ['', 'Ann', ''],
    ],
  });
});

test('we read what NetworkX and igraph write', async () => {
  const { files, total } = JSON.parse(
    python(`
import json, igraph, networkx as nx
g = nx.les_miserables_graph()
files = {'a.graphml': nx.write_graphml, 'a.gexf': nx.write_gexf, 'a.gml': nx.write_gml, 'a.net': nx.write_pajek,
    'a.edgelist.gz': nx.write_edgelist,
    'a.json': lambda g, path: open(path, 'w').write(json.dumps(nx.node_link_data(g))),
    'a.cyjs': lambda g, path: open(path, 'w').write(json.dumps(nx.cytoscape_data(g)))}
for name in ['b.graphml', 'b.gml', 'b.net']:
    files[name] = lambda g, path: igraph.Graph.from_networkx(g).write(path)
for path, write in files.items():
    write(g, path)
print(json.dumps({'files': list(files), 'total': g.size('weight')}))`),
  );
  for (const file of files) {
    const { ids, edges, edgeFields } = await read(readFileSync(join(folder, file)), {}, file);
    expect([file, ids.length, edges.length, edgeFields.weight.reduce((a, b) => a + b)]).toEqual([file, 77, 254, total]);
  }
});
