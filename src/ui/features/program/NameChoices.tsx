import { type ReactNode, useMemo } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { useWork } from '../../kit/use-work.ts';
import { describeVertex, searchVertices } from '../../state/document/search-vertices.ts';
import { nameOf } from '../../state/document/vertex-names.ts';

interface Props {
  readonly graph: GraphData;
  /** The parameter as it was typed. In a list, the last entry is the one that is looked up. */
  readonly text: string;
  readonly isList: boolean;
  onChange(text: string): void;
}

/** Offers the vertices that share the name in a parameter, and puts the id of the chosen one in its place. */
export default function NameChoices({ graph, text, isList, onChange }: Props): ReactNode {
  const start = isList ? text.lastIndexOf(',') + 1 : 0;
  const name = text.slice(start).trim();
  const search = useMemo(
    () => (name ? (signal: AbortSignal) => searchVertices(graph, name, 0, signal) : undefined),
    [graph, name],
  );
  const { value: found, busy } = useWork(search, 150);
  if (busy || !found?.isAmbiguous) return null;
  return (
    <fieldset className="name-choices" aria-label={`Vertices called ${name}`}>
      {found.vertices.map((vertex) => (
        <button
          key={vertex}
          type="button"
          className="link"
          onClick={() => onChange(text.slice(0, start) + graph.ids[vertex])}
        >
          {nameOf(graph, graph.ids[vertex])} {describeVertex(graph, vertex, name)}
        </button>
      ))}
    </fieldset>
  );
}
