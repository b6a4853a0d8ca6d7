import { type ReactElement, useState } from 'react';
import { problemWithName, renameColumn } from '../../state/tables/vertex-columns.ts';
import './column-name.css';

/** The name of a vertex column, which is renamed by typing over it. */
export function ColumnName({ name }: { readonly name: string }): ReactElement {
  const [draft, setDraft] = useState<string>();
  const wanted = draft?.trim() ?? name;
  const problem = wanted === name ? undefined : problemWithName(wanted);
  const commit = async (): Promise<void> => {
    if (problem) return;
    if (wanted !== name) await renameColumn(name, wanted);
    setDraft(undefined);
  };
  return (
    <div className="column-name">
      <input
        type="text"
        aria-label={`Name of the column ${name}`}
        aria-invalid={problem !== undefined}
        title="Type to rename"
        autoComplete="off"
        spellCheck={false}
        value={draft ?? name}
        onChange={({ target }) => setDraft(target.value)}
        onFocus={({ target }) => target.select()}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.key === 'Escape') setDraft(undefined);
          if (event.key !== 'Enter') return;
          // In a dialog, Enter would close it.
          event.preventDefault();
          event.currentTarget.blur();
        }}
      />
      {problem && <p role="alert">{problem}</p>}
    </div>
  );
}
