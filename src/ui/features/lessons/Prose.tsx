import type { ReactNode } from 'react';

/** A lesson's words. Backticks mark code, and everything else is plain text. */
export function Prose({ text }: { readonly text: string }): ReactNode {
  return [...text.split('`').entries()].map(([place, part]) => (place % 2 ? <code key={place}>{part}</code> : part));
}
