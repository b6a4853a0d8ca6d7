import type { ReactElement, ReactNode } from 'react';

interface Props {
  readonly multiple?: boolean;
  readonly accept?: string;
  onFiles(files: readonly File[]): void;
  readonly children: ReactNode;
}

export function FileButton({ multiple, accept, onFiles, children }: Props): ReactElement {
  return (
    <label className="button">
      {children}
      <input
        type="file"
        multiple={multiple}
        accept={accept}
        className="visually-hidden"
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // Lets the same file be opened again once it is corrected.
          target.value = '';
        }}
      />
    </label>
  );
}
