// The generators as the app offers them.
import type { Parameter } from '../algorithms/descriptor.ts';
import { parseParameters } from '../algorithms/parameters.ts';
import type { GraphData } from '../graph-data.ts';
import { grid, logNormal, rmat, star } from './shapes.ts';

export interface Generator {
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  readonly parameters: readonly Parameter[];
  generate(params: Readonly<Record<string, string>>): GraphData;
}

function define(about: Omit<Generator, 'generate'>, make: (values: Record<string, number>) => GraphData): Generator {
  return { ...about, generate: (params) => make(parseParameters(about.parameters, params) as Record<string, number>) };
}

function count(name: string, label: string, description: string, initial: number, min = 1): Parameter {
  return { name, label, description, type: 'integer', default: initial, min };
}

const seed = count('seed', 'Seed', 'The same seed gives the same graph.', 0, 0);
const gridSpacing = 110;

function placedGrid(rows: number, cols: number): GraphData {
  const data = grid(rows, cols);
  const [y, x] = data.vertexFields.map(({ values }) => (values as Float64Array).map((step) => step * gridSpacing));
  return { ...data, vertexFields: [...data.vertexFields, { name: 'x', values: x }, { name: 'y', values: y }] };
}

export const generators: readonly Generator[] = [
  define(
    {
      name: 'log-normal',
      title: 'Log-normal',
      summary: 'Out-degrees from a log-normal distribution, with targets picked evenly.',
      parameters: [
        count('numVertices', 'Vertices', 'How many vertices.', 60),
        {
          name: 'mu',
          label: 'μ',
          description: 'The mean of the logarithm of the out-degree.',
          type: 'number',
          default: 0.8,
        },
        { name: 'sigma', label: 'σ', description: 'Its standard deviation.', type: 'number', default: 0.7, min: 0 },
        seed,
      ],
    },
    (values) => logNormal(values.numVertices, values.mu, values.sigma, values.seed),
  ),
  define(
    {
      name: 'rmat',
      title: 'R-MAT',
      summary: 'Distinct edges with skewed degrees, like a social network.',
      parameters: [
        count('numVertices', 'Vertices', 'Rounded up to a power of two. Those without an edge are left out.', 64),
        count('numEdges', 'Edges', 'How many edges.', 160),
        seed,
      ],
    },
    (values) => rmat(values.numVertices, values.numEdges, values.seed),
  ),
  define(
    {
      name: 'grid',
      title: 'Grid',
      summary: 'Rows and columns, with edges down and to the right.',
      parameters: [count('rows', 'Rows', 'How many rows.', 5), count('cols', 'Columns', 'How many columns.', 8)],
    },
    (values) => placedGrid(values.rows, values.cols),
  ),
  define(
    {
      name: 'star',
      title: 'Star',
      summary: 'Every vertex has one edge, to vertex 0.',
      parameters: [count('numVertices', 'Vertices', 'How many vertices, with the centre.', 12, 2)],
    },
    (values) => star(values.numVertices),
  ),
];
