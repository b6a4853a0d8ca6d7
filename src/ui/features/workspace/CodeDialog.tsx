import { type ReactElement, useState } from 'react';
import { listingsOf } from '../../../formats/workspace/held-code.ts';
import { Dialog } from '../../kit/Dialog.tsx';
import { discardCode, useHeld } from '../../state/document/held.ts';
import { approveCode } from '../../state/workspace/approval.ts';
import { closeDialog } from '../../state/workspace/saving.ts';

/** Characters that reorder text, or end a line unseen, could make code read as a comment. */
function revealed(source: string): string {
  return source
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
}

export function CodeDialog(): ReactElement {
  const [listings] = useState(() => useHeld.getState().held.slice(0, 1).flatMap(listingsOf));
  const actions = (
    <>
      <button type="submit" onClick={discardCode}>
        Discard the code
      </button>
      <button type="submit" className="primary" onClick={approveCode}>
        Run this code
      </button>
    </>
  );
  return (
    <Dialog
      className="workspace-dialog"
      onClose={closeDialog}
      title="This workspace has code"
      closeTitle="Not now"
      actions={actions}
    >
      <p>None of it has run. Read it, and run it only if you trust where it came from.</p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: long code has to scroll by keyboard */}
      <section className="listings" aria-label="The code" tabIndex={0}>
        {listings.map(({ title, source }, place) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: the list never changes
          <figure key={place}>
            <figcaption>{title}</figcaption>
            <pre>{revealed(source)}</pre>
          </figure>
        ))}
      </section>
    </Dialog>
  );
}
