import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../kit/text.ts';
import { droppedSource } from '../../state/document/file-sources.ts';
import { showProblem } from '../../state/document/graph.ts';
import { openSource } from './open-source.ts';

/** Makes the whole window take dropped files and folders. */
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
      if (!event.dataTransfer?.files.length) return;
      droppedSource(event.dataTransfer).then(openSource, (error) =>
        showProblem(`Could not open what was dropped. ${messageOf(error)}`),
      );
    });
    return () => listening.abort();
  }, []);
  return (
    over && <div className="drop-target">Drop files or a folder to open the graph. It stays on this computer.</div>
  );
}
