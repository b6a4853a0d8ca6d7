import { ClipboardPaste, Dices, FolderOpen, Folders } from 'lucide-react';
import { lazy, type ReactElement, useState } from 'react';
import { FileButton } from '../../kit/FileButton.tsx';
import { OnDemand } from '../../kit/OnDemand.tsx';
import { openDataset, useDatasets } from '../../state/document/datasets.ts';
import { sourceOf, together } from '../../state/document/file-sources.ts';
import { useGraph } from '../../state/document/graph.ts';
import { openSource } from './open-source.ts';
import './graph.css';

const GenerateDialog = lazy(() => import('./GenerateDialog.tsx'));
const PasteDialog = lazy(() => import('./PasteDialog.tsx'));
const ImportDialog = lazy(() => import('./ImportDialog.tsx'));

/** A file chooser takes either files or a folder, so a folder needs a button of its own. */
function FolderButton(): ReactElement {
  return (
    <label className="button icon-button" title="Open a folder">
      <Folders size={15} aria-hidden />
      <input
        type="file"
        aria-label="Open a folder"
        className="visually-hidden"
        {...{ webkitdirectory: '' }}
        onChange={({ target }) => {
          const parts = Array.from(target.files ?? [], (blob) => ({ name: blob.webkitRelativePath, blob }));
          if (parts.length > 0) void openSource({ name: parts[0].name.split('/')[0], parts });
          target.value = '';
        }}
      />
    </label>
  );
}

/** Every way to get a graph. */
export function GraphMenu(): ReactElement {
  const datasets = useDatasets((state) => state.datasets);
  const graph = useGraph((state) => state.graph);
  const reviewing = useGraph((state) => state.reviewing);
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
      <FileButton multiple onFiles={(files) => void openSource(together(files.map(sourceOf)))}>
        <FolderOpen size={15} aria-hidden />
        Open graph
      </FileButton>
      <FolderButton />
      <button type="button" onClick={() => setDialog('paste')}>
        <ClipboardPaste size={15} aria-hidden />
        Paste edges
      </button>
      <button type="button" onClick={() => setDialog('generate')}>
        <Dices size={15} aria-hidden />
        Generate
      </button>
      {dialog === 'paste' && (
        <OnDemand what="the dialog">
          <PasteDialog onClose={close} />
        </OnDemand>
      )}
      {dialog === 'generate' && (
        <OnDemand what="the dialog">
          <GenerateDialog onClose={close} />
        </OnDemand>
      )}
      {reviewing && (
        <OnDemand what="the preview">
          <ImportDialog {...reviewing} />
        </OnDemand>
      )}
    </div>
  );
}
