import { ClipboardPaste, Dices, FolderOpen } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { openDataset, useDatasets } from './datasets.ts';
import { GenerateDialog } from './GenerateDialog.tsx';
import { openFile, useGraph } from './graph-store.ts';
import { PasteDialog } from './PasteDialog.tsx';
import './graph.css';

/** Every way to get a graph. */
export function GraphMenu(): ReactElement {
  const datasets = useDatasets((state) => state.datasets);
  const graph = useGraph((state) => state.graph);
  const [dialog, setDialog] = useState<'paste' | 'generate'>();
  const close = (): void => setDialog(undefined);
  return (
    <div className="graph-menu">
      <select
        aria-label="Dataset"
        value={graph?.dataset ?? ''}
        onChange={({ target }) => {
          const dataset = datasets.find(({ name }) => name === target.value);
          if (dataset) void openDataset(dataset);
        }}
      >
        {!graph?.dataset && <option value="">{graph?.title ?? 'Choose a dataset'}</option>}
        {datasets.map(({ name, title }) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </select>
      <label className="button">
        <FolderOpen size={15} aria-hidden />
        Open graph
        <input
          type="file"
          className="visually-hidden"
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) void openFile(file);
            // Lets the same file be opened again once it is corrected.
            target.value = '';
          }}
        />
      </label>
      <button type="button" onClick={() => setDialog('paste')}>
        <ClipboardPaste size={15} aria-hidden />
        Paste edges
      </button>
      <button type="button" onClick={() => setDialog('generate')}>
        <Dices size={15} aria-hidden />
        Generate
      </button>
      {dialog === 'paste' && <PasteDialog onClose={close} />}
      {dialog === 'generate' && <GenerateDialog onClose={close} />}
    </div>
  );
}
