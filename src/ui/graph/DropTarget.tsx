import { type ReactNode, useEffect, useState } from 'react';
import { openFile, showProblem } from './graph-store.ts';

/** Makes the whole window take a dropped file. */
export function DropTarget(): ReactNode {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onFiles = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event);
      };
      window.addEventListener(type, listener, { signal: listening.signal });
    };
    onFiles('dragover', () => setOver(true));
    onFiles('dragleave', (event) => setOver(event.relatedTarget !== null));
    onFiles('drop', (event) => {
      setOver(false);
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length === 1) void openFile(files[0]);
      else showProblem(`Drop one edge list at a time; these were ${files.length} files.`);
    });
    return () => listening.abort();
  }, []);
  return over && <div className="drop-target">Drop an edge list to open it. It stays on this computer.</div>;
}
