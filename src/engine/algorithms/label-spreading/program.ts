import { SuperstepError } from '../../errors.ts';
import type { Graph } from '../../graph.ts';
import type { FieldValue, VertexRow } from '../../graph-data.ts';
import { stage } from '../../trace/scopes.ts';
import { type Weighted, weightOf } from '../../weights.ts';

// Label spreading (Zhou et al., 2004) guesses each vertex's label from a few known ones. A vertex keeps a score for
// each label. It takes most of that from its neighbours, and a known vertex keeps adding to the score of its own label.
type Settings = { alpha: number; iterations: number; weighted: boolean };

function labelsOf<ED>(known: Graph<FieldValue, ED>): FieldValue[] {
  const labels = known.vertices
    .flatMap(([, label]) => (label === null ? [] : [label]))
    .distinct()
    .sortBy(String)
    .collect();
  if (labels.length === 0) throw new SuperstepError('No vertex has a known label.');
  if (labels.length > 1000)
    throw new SuperstepError(`There are ${labels.length} different labels. At most 1000 can be spread.`);
  return labels;
}

/** One edge for each pair of neighbours, with the heaviest weight between them. */
function simplify<ED>(known: Graph<FieldValue, ED>, weighted: boolean): Graph<FieldValue, number> {
  const simple = known
    .mapEdges((edge) => (weighted ? weightOf(edge.attr as Weighted) : 1))
    .convertToCanonicalEdges(Math.max);
  if (weighted && simple.edges.filter((edge) => edge.attr < 0).count() > 0)
    throw new SuperstepError('Label spreading needs weights of 0 or more.');
  return simple;
}

function likeliest(labels: FieldValue[], scores: number[]): FieldValue {
  // Scores that differ only by rounding are a tie, which the first label wins.
  const least = Math.max(...scores) * (1 - 1e-9);
  return least > 0 ? labels[scores.findIndex((score) => score >= least)] : null;
}

function spread<ED>(known: Graph<FieldValue, ED>, { alpha, iterations, weighted }: Settings): Graph<FieldValue, ED> {
  const labels = labelsOf(known);
  const simple = simplify(known, weighted);
  const degrees = simple.mapReduceTriplets(
    (t) => [...new Set([t.srcId, t.dstId])].map((id) => [id, t.attr] as const),
    'sum',
  );
  const start = simple
    .outerJoinVertices(degrees, (_id, _label, degree) => degree || 1)
    .mapTriplets((t) => (alpha * t.attr) / Math.sqrt(t.srcAttr * t.dstAttr))
    .outerJoinVertices(known.vertices, (_id, _degree, label = null) => ({
      label,
      isKnown: label !== null,
      scores: labels.map(() => 0),
    }));

  const scored = stage('Spread the labels', () =>
    start.iterate<number[]>({
      iterations,
      sendMsg: (t) => {
        t.sendToDst(t.srcAttr.scores.map((score) => score * t.attr));
        if (t.srcId !== t.dstId) t.sendToSrc(t.dstAttr.scores.map((score) => score * t.attr));
      },
      mergeMsg: (a, b) => a.map((score, i) => score + b[i]),
      vprog: (_id, { label, isKnown }, heard) => {
        const scores = labels.map((each, i) => (heard?.[i] ?? 0) + (isKnown && each === label ? 1 - alpha : 0));
        return { label: isKnown ? label : likeliest(labels, scores), isKnown, scores };
      },
    }),
  );
  return known.outerJoinVertices(scored.vertices, (_id, _known, vertex) => vertex?.label ?? null);
}

function program<ED>(graph: Graph<VertexRow, ED>, params: Settings & { labels: string }): Graph<FieldValue, ED> {
  return spread(
    graph.mapVertices((_id, row) => row[params.labels]),
    params,
  );
}

export default program;

export { labelsOf, likeliest, type Settings, simplify, spread };
