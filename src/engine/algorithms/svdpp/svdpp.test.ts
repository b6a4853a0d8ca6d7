import { expect, it } from 'vitest';
import { onWorkers } from '../../../workers/testing/clusters.ts';
import { Graph } from '../../api.ts';
import { Random } from '../../runtime/random.ts';
import { itEqualsProgram } from '../testing/compare.ts';

// A planted model of rank 2 with no biases, so only the factors can explain it.
const random = new Random(11);
const vectors = (count) => Array.from({ length: count }, () => [2 * random.next() - 1, 2 * random.next() - 1]);
const [users, items] = [vectors(60), vectors(40)];
const ratings = users
  .flatMap((p, user) =>
    items.map((q, item) => ({ srcId: user, dstId: 1000 + item, attr: 3 + p[0] * q[0] + p[1] * q[1] })),
  )
  .map((edge) => ({ edge, draw: random.next() }));
const training = ratings.filter(({ draw }) => draw < 0.5).map(({ edge }) => edge);
const heldOut = ratings.filter(({ draw }) => draw > 0.85).map(({ edge }) => edge);

const errorOf = (predict) =>
  Math.sqrt(heldOut.reduce((sum, edge) => sum + (edge.attr - predict(edge)) ** 2, 0) / heldOut.length);

it('beats the mean rating on held-out ratings', () => {
  const model = Graph.fromEdges(training).svdPlusPlus({ rank: 4, iterations: 150, minVal: 1, maxVal: 5 });
  const vertices = new Map(model.graph.vertices.collect());
  const mean = training.reduce((sum, edge) => sum + edge.attr, 0) / training.length;
  expect(model.meanRating).toBeCloseTo(mean, 12);
  expect(errorOf((edge) => model.predict(vertices.get(edge.srcId), vertices.get(edge.dstId)))).toBeLessThan(
    0.6 * errorOf(() => mean),
  );
});

it('depends on the seed, and not on the workers', async () => {
  const train = ({ Graph }, [edges, seed]) =>
    Graph.fromEdges(edges).svdPlusPlus({ iterations: 3, seed }).graph.vertices.collect();
  const trained = await onWorkers(1, train, [training, 1]);
  expect(await onWorkers(3, train, [training, 1])).toEqual(trained);
  expect(await onWorkers(1, train, [training, 2])).not.toEqual(trained);
});

it('says when it diverges', () => {
  const wild = { gamma1: 50, gamma2: 50, gamma7: 1, iterations: 200, rank: 1 };
  expect(() => Graph.fromEdges(training.slice(0, 60)).svdPlusPlus(wild)).toThrow('SVD++ diverged');
});

it('converges at its defaults where a few items have most of the ratings', () => {
  const [tastes, qualities] = [vectors(1500), vectors(40)];
  // Everyone rates the first item, half of the users the second, and so on.
  const edges = tastes.flatMap((p, user) =>
    qualities.flatMap((q, item) =>
      random.next() < 1 / (item + 1)
        ? [{ srcId: user, dstId: -1 - item, attr: Math.round(3 + q[0] + p[0] + p[1] * q[1]) }]
        : [],
    ),
  );
  const errorsAfter = (iterations) => {
    const { graph } = Graph.fromEdges(edges).svdPlusPlus({ iterations });
    const vertices = graph.vertices.collect().map(([, vertex]) => vertex);
    expect(Math.max(...vertices.flatMap(({ factors, bias }) => [...factors, bias].map(Math.abs)))).toBeLessThan(5);
    return vertices.reduce((sum, { squaredError }) => sum + squaredError, 0);
  };
  expect(errorsAfter(undefined)).toBeLessThan(errorsAfter(3));
});

itEqualsProgram('svdpp', () => ({ rank: 3, iterations: 4, gamma2: 0.05 }));
