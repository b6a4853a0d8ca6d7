/** One figure about a whole graph. */
export interface Figure {
  /** It is `null`, and never NaN, where the graph has no such figure. */
  readonly value: number | null;
  readonly isEstimate: boolean;
}

/** The figures of a summary in the order to show them, with their names for people. */
export const figureLabels = {
  vertices: 'Vertices',
  edges: 'Edges',
  components: 'Components',
  density: 'Density',
  reciprocity: 'Reciprocity',
  transitivity: 'Transitivity',
  assortativity: 'Assortativity',
  diameter: 'Diameter',
  meanPathLength: 'Mean path length',
} as const;

export type FigureName = keyof typeof figureLabels;

/** An estimated diameter is a lower bound. An estimated mean path length comes from a seeded sample of sources. */
export type Summary = Readonly<Record<FigureName, Figure>>;
