import { CirclePlus, Eraser, Redo2, Trash2, Undo2 } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { GraphData, VertexId } from '../../../engine/graph-data.ts';
import { IconButton } from '../../kit/IconButton.tsx';
import { isTyping } from '../../kit/is-typing.ts';
import { nameOf } from '../../state/document/vertex-names.ts';
import { findEdge, toSketch } from '../../state/sketch/sketch.ts';
import {
  clearSketch,
  connect,
  deleteEdge,
  deleteVertex,
  redo,
  setVertexValue,
  setWeight,
  undo,
  useSketching,
} from '../../state/sketch/sketching.ts';
import { useSelection } from '../../state/view/selection.ts';
import './sketch.css';

interface CellProps {
  readonly label: string;
  readonly text: string;
  /** Returns what is wrong with the text, if anything. */
  onCommit(text: string): string | undefined;
}

/** Takes effect on Enter or on leaving it, so that one undo takes back the whole value. */
function Cell({ label, text, onCommit }: CellProps): ReactElement {
  const [typed, setTyped] = useState(text);
  useEffect(() => setTyped(text), [text]);
  const commit = (input: HTMLInputElement): void => {
    input.setCustomValidity((input.value !== text && onCommit(input.value.trim())) || '');
  };
  return (
    <label className="check">
      {label}
      <input
        type="text"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={({ target }) => commit(target)}
        onKeyDown={({ key, currentTarget }) => {
          if (key !== 'Enter') return;
          commit(currentTarget);
          currentTarget.reportValidity();
        }}
      />
    </label>
  );
}

function numberIn(text: string): number | undefined {
  return text !== '' && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

function ConnectTo({ graph, from }: { readonly graph: GraphData; readonly from: VertexId }): ReactElement {
  return (
    <select aria-label="Connect to" value="" onChange={({ target }) => connect(from, graph.ids[Number(target.value)])}>
      <option value="">Connect to…</option>
      {Array.from<VertexId>(graph.ids).map((id, place) => (
        <option key={id} value={place}>
          {nameOf(graph, id)}
        </option>
      ))}
    </select>
  );
}

function useSketchKeys(remove: (() => void) | undefined): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const isUndo = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'z';
      const action = isUndo ? (event.shiftKey ? redo : undo) : ['Delete', 'Backspace'].includes(event.key) && remove;
      if (!action || isTyping(event.target)) return;
      event.preventDefault();
      action();
    };
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  }, [remove]);
}

export default function SketchBar({ graph, onAdd }: { readonly graph: GraphData; onAdd(): void }): ReactElement {
  const { past, future } = useSketching();
  const { selected, edge: ends } = useSelection();
  const sketch = useMemo(() => toSketch(graph), [graph]);
  const row = selected === undefined ? undefined : sketch.vertices.get(selected);
  const edge = ends && sketch.edges[findEdge(sketch, ends.srcId, ends.dstId)];
  const canRemoveVertex = selected !== undefined && row && graph.ids.length > 1;
  const remove = edge ? () => deleteEdge(edge) : canRemoveVertex ? () => deleteVertex(selected) : undefined;
  useSketchKeys(remove);
  return (
    <fieldset className="drawing-bar" aria-label="Drawing">
      <IconButton icon={CirclePlus} label="Add a vertex" onClick={onAdd} />
      <IconButton icon={Trash2} label="Delete" shortcut="Del" disabled={!remove} onClick={remove} />
      <IconButton icon={Undo2} label="Undo" shortcut="Ctrl+Z" disabled={past.length === 0} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" shortcut="Ctrl+Shift+Z" disabled={future.length === 0} onClick={redo} />
      <IconButton icon={Eraser} label="Start a new drawing" onClick={clearSketch} />
      {selected !== undefined && row && (
        <>
          <Cell
            key={selected}
            label="Value"
            text={String(row.value ?? '')}
            onCommit={(text) => void setVertexValue(selected, numberIn(text) ?? (text || null))}
          />
          <ConnectTo graph={graph} from={selected} />
        </>
      )}
      {edge && (
        <Cell
          key={`${edge.srcId} ${edge.dstId}`}
          label="Weight"
          text={String(edge.row.weight ?? 1)}
          onCommit={(text) => {
            const weight = numberIn(text);
            return weight === undefined ? 'A weight is a number.' : void setWeight(edge, weight);
          }}
        />
      )}
    </fieldset>
  );
}
