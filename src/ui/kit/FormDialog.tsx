import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import { Dialog } from './Dialog.tsx';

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

/** A dialog with one action, which may take time and may fail. */
export function FormDialog(props: Props): ReactElement {
  const { title, action, className, disabled, onSubmit, onCancel, onClose, children } = props;
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  // The dialog closes before React has drawn the end of the work, so the state above would be out of date.
  const isWorking = useRef(false);

  const submit = async (): Promise<boolean> => {
    setBusy(true);
    isWorking.current = true;
    const failure = await onSubmit();
    isWorking.current = false;
    setBusy(false);
    setProblem(failure);
    return failure === undefined;
  };
  const closed = (): void => {
    if (isWorking.current) onCancel();
    onClose();
  };

  return (
    <Dialog
      title={title}
      className={className}
      closeTitle="Cancel"
      aside={busy && <progress aria-label="Working" />}
      actions={
        <button type="submit" className="primary" disabled={busy || disabled}>
          {action}
        </button>
      }
      onSubmit={submit}
      onClose={closed}
    >
      {children}
      {problem && (
        <p role="alert" className="problem">
          {problem}
        </p>
      )}
    </Dialog>
  );
}
