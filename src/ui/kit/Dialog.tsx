import { type ReactElement, type ReactNode, useEffect, useId, useRef } from 'react';
import { showDialog } from '../state/workspace/saving.ts';
import './dialog.css';
import '../features/workspace/dialogs.css';

interface Props {
  readonly title: string;
  readonly closeTitle?: string;
  readonly actions: ReactNode;
  readonly children: ReactNode;
}

/** A dialog with several actions. A button of type `submit` closes it, which returns the focus to where it was. */
export function Sheet({ title, closeTitle = 'Close', actions, children }: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      className="dialog sheet"
      aria-labelledby={id}
      onClose={() => showDialog(undefined)}
      // Space and the arrows would otherwise play the run behind it.
      onKeyDown={(event) => event.stopPropagation()}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          dialog.current?.close();
        }}
      >
        <h2 id={id}>{title}</h2>
        {children}
        <footer>
          <button type="submit">{closeTitle}</button>
          {actions}
        </footer>
      </form>
    </dialog>
  );
}
