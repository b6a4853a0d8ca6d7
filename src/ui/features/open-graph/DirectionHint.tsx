import { type ReactNode, useMemo } from 'react';
import { withoutColumns } from '../../../tables/columns.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import { useWork } from '../../kit/use-work.ts';
import { settleDirection, useExploring } from '../../state/document/exploring.ts';
import type { OpenGraph } from '../../state/document/graph.ts';
import { pipelineOf, setDirected } from '../../state/document/transforms.ts';

/** A file that lists each tie once looks directed, and gives plausible but wrong ranks if it is taken so. */
export default function DirectionHint({ graph }: { readonly graph: OpenGraph }): ReactNode {
  const { opened } = pipelineOf(graph);
  const isOpen = useExploring(({ isDirectionSettled }) => !isDirectionSettled) && graph.data.directed;
  const work = useMemo(() => {
    if (!isOpen) return undefined;
    return (signal: AbortSignal) => tableJob(signal, 'looksUndirected', withoutColumns(opened));
  }, [opened, isOpen]);
  const { value, busy } = useWork(work);
  if (busy || !value) return null;
  return (
    <div className="direction-hint" role="note" aria-label="About the direction">
      <p>
        <strong>This may be an undirected graph.</strong> No edge has its reverse, as when a file lists each friendship
        once.
      </p>
      <button type="button" className="primary" onClick={() => void setDirected(false)}>
        Make it undirected
      </button>
      <button type="button" onClick={settleDirection}>
        It is directed
      </button>
    </div>
  );
}
