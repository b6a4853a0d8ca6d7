import { Presentation } from 'lucide-react';
import type { ReactElement } from 'react';
import { togglePresenting, usePresenting } from '../state/view/presenting.ts';
import './presentation.css';

/** One button leads in and out, so that it keeps the focus. */
export function PresentButton(): ReactElement {
  const isPresenting = usePresenting();
  const label = isPresenting ? 'Leave presentation' : 'Present';
  return (
    <button type="button" title={`${label} (P)`} onClick={togglePresenting}>
      <Presentation size={15} aria-hidden />
      {label}
    </button>
  );
}
