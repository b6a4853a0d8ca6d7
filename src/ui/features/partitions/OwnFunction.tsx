import { type ReactElement, useState } from 'react';
import { setOwnSource, usePartitioning } from '../../state/document/partitioning.ts';
import { exampleSource } from './strategy-text.ts';

/** The text takes effect on the button, since half a function would only give errors. */
export function OwnFunction({ action }: { readonly action: string }): ReactElement {
  const source = usePartitioning((state) => state.ownSource);
  const [draft, setDraft] = useState<string>();
  const text = draft ?? source ?? exampleSource;
  const submit = (): void => {
    setOwnSource(text);
    setDraft(undefined);
  };
  return (
    <div className="own-function">
      <textarea
        aria-label="Partition function"
        rows={3}
        spellCheck={false}
        value={text}
        onChange={({ target }) => setDraft(target.value)}
      />
      <button type="button" disabled={text === source} onClick={submit}>
        {action}
      </button>
    </div>
  );
}
