import type { ReactNode } from 'react';

/** What may change the answer stands apart from the routine notes, and is never folded away. */
export function ReadWarnings({ warnings = [] }: { readonly warnings?: readonly string[] }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, and the keyboard must reach it.
    <ul className="read-warnings" aria-label="Warnings about the file" tabIndex={0}>
      {warnings.map((warning) => (
        <li key={warning}>
          <strong>Warning:</strong> {warning}
        </li>
      ))}
    </ul>
  );
}
