import { PenLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { useGraph } from '../../state/document/graph.ts';
import { canDraw, setDrawing, useDrawing } from '../../state/sketch/sketching.ts';

export function DrawSwitch(): ReactNode {
  const isSmall = useGraph(({ graph }) => graph !== undefined && canDraw(graph.data));
  const on = useDrawing((state) => state.on);
  return (
    (isSmall || on) && (
      <button type="button" aria-pressed={on} onClick={() => setDrawing(!on)}>
        <PenLine size={14} aria-hidden />
        Draw
      </button>
    )
  );
}
