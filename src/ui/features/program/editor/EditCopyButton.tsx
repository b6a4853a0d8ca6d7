import { type ReactNode, use } from 'react';
import { openScript } from '../../../state/document/drafts.ts';
import { listingOf } from './built-in-sources.ts';

export function EditCopyButton({ algorithm }: { readonly algorithm: string }): ReactNode {
  const loading = listingOf(algorithm);
  if (!loading) return null;
  const { source } = use(loading);
  return (
    <button type="button" onClick={() => openScript({ source, copyOf: algorithm })}>
      Edit a copy
    </button>
  );
}
