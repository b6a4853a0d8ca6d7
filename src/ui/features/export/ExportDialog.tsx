import { type ReactElement, type ReactNode, useRef } from 'react';
import { downloadBlob } from '../../kit/download.ts';
import { FormDialog } from '../../kit/FormDialog.tsx';
import { messageOf } from '../../kit/text.ts';
import { useGraph } from '../../state/document/graph.ts';

export interface DialogProps {
  onClose(): void;
}

interface Props extends DialogProps {
  readonly title: string;
  /** What follows the graph's name in the file's. */
  readonly ending: string;
  /** Absent while there is nothing to export. */
  readonly make?: (signal: AbortSignal) => Promise<Blob>;
  readonly children: ReactNode;
}

function stemOf(title: string): string {
  const words = title.replace(/(\.\w{1,8})+$/, '').match(/[\p{L}\p{N}_]+/gu) ?? ['graph'];
  return words.join('-').slice(0, 80);
}

/** Makes a file and downloads it. Cancel stops the work. */
export function ExportDialog({ title, ending, make, onClose, children }: Props): ReactElement {
  const working = useRef<AbortController>(undefined);
  const submit = async (): Promise<string | undefined> => {
    working.current = new AbortController();
    const { signal } = working.current;
    try {
      const blob = await make?.(signal);
      if (blob && !signal.aborted) downloadBlob(stemOf(useGraph.getState().graph?.title ?? '') + ending, blob);
      return undefined;
    } catch (error) {
      return signal.aborted ? undefined : messageOf(error);
    }
  };
  return (
    <FormDialog
      title={title}
      action="Save"
      disabled={!make}
      onSubmit={submit}
      onCancel={() => working.current?.abort()}
      onClose={onClose}
    >
      {children}
    </FormDialog>
  );
}
