import type { KeyboardEvent, ReactElement } from 'react';
import { useId, useMemo, useRef, useState } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { useWork } from '../../kit/use-work.ts';
import { nameOf, searchVertices } from '../../state/document/vertex-names.ts';
import { chooseVertex } from '../../state/view/choose-vertex.ts';
import { flyTo } from '../../state/view/focus.ts';

const maxMatches = 8;

/** Finds any vertex by its name or id, selects it and flies there. */
export function VertexSearch({ graph }: { readonly graph: GraphData }): ReactElement {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [place, setPlace] = useState(0);
  const wanted = text.trim();
  const search = useMemo(
    () => (wanted ? (signal: AbortSignal) => searchVertices(graph, wanted, maxMatches, signal) : undefined),
    [graph, wanted],
  );
  const { value: matches = [], busy } = useWork(search, 60);

  const choose = (vertex: number | undefined): void => {
    if (vertex === undefined) return;
    chooseVertex(graph.ids[vertex]);
    flyTo(vertex);
    setText('');
    // The keys are for the run again.
    input.current?.blur();
  };
  const onKeyDown = async ({ key }: KeyboardEvent): Promise<void> => {
    if (key === 'ArrowDown' || key === 'ArrowUp')
      setPlace((place + (key === 'ArrowUp' ? matches.length - 1 : 1)) % (matches.length || 1));
    // The list may still be that of the text before the last key.
    if (key === 'Enter') choose(busy ? (await search?.(new AbortController().signal))?.[0] : matches[place]);
  };
  return (
    <div className="vertex-search">
      <input
        ref={input}
        type="search"
        role="combobox"
        aria-label="Search the graph"
        aria-expanded={matches.length > 0}
        aria-controls={id}
        aria-activedescendant={matches.length > 0 ? `${id}-${place}` : undefined}
        placeholder="Search"
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setPlace(0);
        }}
        onKeyDown={onKeyDown}
      />
      <div id={id} role="listbox" aria-label="Vertices found" hidden={matches.length === 0}>
        {matches.map((vertex, at) => {
          const [name, vertexId] = [nameOf(graph, graph.ids[vertex]), String(graph.ids[vertex])];
          return (
            <button
              key={vertex}
              id={`${id}-${at}`}
              type="button"
              role="option"
              tabIndex={-1}
              aria-selected={at === place}
              onClick={() => choose(vertex)}
            >
              {name} {name !== vertexId && <span className="hint">{vertexId}</span>}
            </button>
          );
        })}
      </div>
      {wanted && !busy && matches.length === 0 && <p role="status">No vertex matches.</p>}
    </div>
  );
}
