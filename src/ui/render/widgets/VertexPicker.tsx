import { type KeyboardEvent, type ReactElement, useEffect, useId, useMemo, useState } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { useWork } from '../../kit/use-work.ts';
import { describeVertex, searchVertices } from '../../state/document/search-vertices.ts';
import { useNameOf } from '../../state/document/vertex-names.ts';
import './vertex-picker.css';

const maxMatches = 8;

interface Props {
  readonly graph: GraphData;
  readonly label: string;
  /** With `field`, the label is shown. */
  readonly className: 'field' | 'vertex-search';
  /** The vertex that stands in the field while nothing is typed. */
  readonly id?: string;
  /** It is given a position in the graph's ids. */
  onChoose(vertex: number): void;
}

/** Finds any vertex by its name, its id or another of its cells. */
export function VertexPicker({ graph, label, className, id: chosen, onChoose }: Props): ReactElement {
  const id = useId();
  const nameOf = useNameOf(graph);
  const [text, setText] = useState<string>();
  const [place, setPlace] = useState<number>();
  const wanted = text?.trim();
  const search = useMemo(
    () => (wanted ? (signal: AbortSignal) => searchVertices(graph, wanted, maxMatches, signal) : undefined),
    [graph, wanted],
  );
  const { value: found, busy } = useWork(search, 60);
  const matches = found?.vertices ?? [];
  // In a form, the list would push the next field away from a user who has typed the whole name already.
  const isListed = matches.length > 0 && !(className === 'field' && found?.isExact);
  // Of several vertices with the very name, none is taken until the user has picked one.
  const active = place ?? (found?.isAmbiguous ? -1 : 0);

  const choose = (vertex: number | undefined): void => {
    if (vertex === undefined) return;
    onChoose(vertex);
    setText(undefined);
    // After a search, the keys are for the run again.
    if (className === 'vertex-search') document.getElementById(id)?.blur();
  };
  const onKeyDown = async (event: KeyboardEvent): Promise<void> => {
    const count = matches.length || 1;
    if (event.key === 'ArrowDown') setPlace((active + 1) % count);
    if (event.key === 'ArrowUp') setPlace((Math.max(0, active) + count - 1) % count);
    if (!wanted || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.key === 'Escape') return setText(undefined);
    if (!busy) return choose(matches[active]);
    // The list is still that of the text before the last key.
    const latest = await search?.(new AbortController().signal);
    if (!latest?.isAmbiguous) choose(latest?.vertices[0]);
  };
  useEffect(() => {
    if (found) document.getElementById(`${id}-list`)?.scrollIntoView({ block: 'nearest' });
  }, [found, id]);
  const isGone = chosen !== undefined && positionOf(graph.ids, chosen) < 0;
  return (
    <div className={className}>
      <label htmlFor={id} className={className === 'field' ? undefined : 'visually-hidden'}>
        {label}
      </label>
      <div className="vertex-picker">
        <input
          id={id}
          type={className === 'field' ? 'text' : 'search'}
          role="combobox"
          aria-expanded={isListed}
          aria-controls={`${id}-list`}
          aria-activedescendant={isListed && active in matches ? `${id}-${active}` : undefined}
          autoComplete="off"
          placeholder={className === 'field' ? 'Name or id' : 'Search'}
          value={text ?? (chosen === undefined ? '' : nameOf(chosen))}
          onChange={({ target }) => {
            setText(target.value);
            setPlace(undefined);
          }}
          onFocus={({ target }) => target.select()}
          onBlur={() => {
            // A whole name counts without Enter. Anything less must not be left standing as if it had been taken.
            if (className === 'field' && !busy && found?.isExact) choose(matches[0]);
            else if (className === 'field') setText(undefined);
          }}
          onKeyDown={onKeyDown}
        />
        <div id={`${id}-list`} role="listbox" aria-label="Vertices found" hidden={!isListed}>
          {matches.map((vertex, at) => (
            <button
              key={vertex}
              id={`${id}-${at}`}
              type="button"
              role="option"
              tabIndex={-1}
              aria-selected={at === active}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => choose(vertex)}
            >
              {nameOf(graph.ids[vertex])} <span className="hint">{describeVertex(graph, vertex, wanted ?? '')}</span>
            </button>
          ))}
        </div>
        {wanted && !busy && matches.length === 0 && <p role="status">No vertex matches.</p>}
        {!wanted && isGone && <p role="status">It is not in the graph now.</p>}
      </div>
    </div>
  );
}
