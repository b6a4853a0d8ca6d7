import { type ReactElement, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import './dialog.css';

interface Props {
  readonly title: string;
  readonly action: string;
  readonly className?: string;
  /** Whether the action has to wait for an answer. */
  readonly disabled?: boolean;
  /** Resolves to what went wrong, if anything; the dialog then stays open with the user's input. */
  onSubmit(): Promise<string | undefined>;
  onCancel(): void;
  onClose(): void;
  readonly children: ReactNode;
}

export function FormDialog({
  title,
  action,
  className = '',
  disabled,
  onSubmit,
  onCancel,
  onClose,
  children,
}: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  useEffect(() => dialog.current?.showModal(), []);

  const submit = async (): Promise<void> => {
    setBusy(true);
    const failure = await onSubmit();
    setBusy(false);
    setProblem(failure);
    if (failure === undefined) dialog.current?.close();
  };
  const closed = (): void => {
    if (busy) onCancel();
    onClose();
  };

  return (
    <dialog ref={dialog} className={`dialog ${className}`} aria-labelledby={id} onClose={closed}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          void submit();
        }}
      >
        <h2 id={id}>{title}</h2>
        {children}
        {problem && (
          <p role="alert" className="problem">
            {problem}
          </p>
        )}
        <footer>
          {busy && <progress aria-label="Working" />}
          <button type="button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
          <button type="submit" className="primary" disabled={busy || disabled}>
            {action}
          </button>
        </footer>
      </form>
    </dialog>
  );
}
