import { type ReactElement, useEffect, useState } from 'react';
import { FormDialog } from '../../kit/FormDialog.tsx';
import { cancelLoading, openGraph, useGraph } from '../../state/document/graph.ts';

const title = 'Pasted edges';

export default function PasteDialog({ onClose }: { onClose(): void }): ReactElement {
  const [text, setText] = useState('');
  // The text is kept behind the import preview, until a graph has come of it.
  useEffect(
    () => useGraph.subscribe((now, before) => now.graph !== before.graph && now.reviewing && onClose()),
    [onClose],
  );
  const submit = (): Promise<string | undefined> =>
    openGraph({ kind: 'file', edges: { name: title, blob: new Blob([text]) } }, { title });
  return (
    <FormDialog title="Paste edges" action="Open" onSubmit={submit} onCancel={cancelLoading} onClose={onClose}>
      <p className="hint">
        One edge a line: source, target and an optional weight, with spaces, tabs or commas between.
      </p>
      <textarea
        aria-label="Edge list"
        rows={10}
        required
        spellCheck={false}
        placeholder={'source,target,weight\nAda,Grace,2\nGrace,Edsger,1'}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
    </FormDialog>
  );
}
