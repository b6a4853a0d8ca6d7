import { type ReactElement, useMemo, useState } from 'react';
import { partsOf } from '../../engine/values/parts.ts';
import { usePaged } from './use-paged.tsx';
import { Value } from './Value.tsx';
import './value-tree.css';

/** A value on one line. An object, Map, Set or array opens to a line per part. */
export function ValueTree({ of, digits }: { readonly of: unknown; readonly digits?: number }): ReactElement {
  const [open, setOpen] = useState(false);
  const parts = useMemo(() => partsOf(of), [of]);
  const [shown, more] = usePaged(parts, 20);
  if (parts.length === 0) return <Value of={of} digits={digits} />;
  return (
    <details className="value-tree" open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <Value of={of} digits={digits} />
      </summary>
      {open && (
        <ul>
          {shown.map(([key, [name, part]]) => (
            <li key={key}>
              <span className="hint">{name}</span> <ValueTree of={part} />
            </li>
          ))}
        </ul>
      )}
      {open && more}
    </details>
  );
}
