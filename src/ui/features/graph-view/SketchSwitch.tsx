import { PenLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { useGraph } from '../../state/document/graph.ts';
import { canSketch, setSketching, useSketching } from '../../state/sketch/sketching.ts';

export function SketchSwitch(): ReactNode {
  const isSmall = useGraph(({ graph }) => graph !== undefined && canSketch(graph.data));
  const on = useSketching((state) => state.on);
  return (
    (isSmall || on) && (
      <button type="button" aria-pressed={on} onClick={() => setSketching(!on)}>
        <PenLine size={14} aria-hidden />
        Draw
      </button>
    )
  );
}
