import { type ReactElement, type ReactNode, useEffect, useId, useRef } from 'react';
import './dialog.css';

interface Props {
  readonly title: string;
  readonly className?: string;
  readonly closeTitle?: string;
  /** What stands in the footer before and after the button that closes the dialog. */
  readonly aside?: ReactNode;
  readonly actions?: ReactNode;
  /** Resolves to whether the dialog should close. Without it, any button of type `submit` closes the dialog. */
  onSubmit?(): Promise<boolean>;
  onClose(): void;
  readonly children: ReactNode;
}

/** A modal dialog, open for as long as it is mounted. Closing it returns the focus to where it was. */
export function Dialog(props: Props): ReactElement {
  const { title, className = '', closeTitle = 'Close', aside, actions, onSubmit, onClose, children } = props;
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => dialog.current?.showModal(), []);
  const close = (): void => dialog.current?.close();
  return (
    <dialog ref={dialog} className={`dialog ${className}`} aria-labelledby={id} onClose={onClose}>
      <form
        onSubmit={async (event) => {
          event.preventDefault();
          if (!onSubmit || (await onSubmit())) close();
        }}
      >
        <h2 id={id}>{title}</h2>
        {children}
        <footer>
          {aside}
          {/* As the first submit button, it is what Enter in a field presses, and so Enter runs no action. */}
          <button type={onSubmit ? 'button' : 'submit'} onClick={onSubmit && close}>
            {closeTitle}
          </button>
          {actions}
        </footer>
      </form>
    </dialog>
  );
}
