import type { ReactElement, ReactNode } from 'react';

interface Props {
  readonly checked: boolean;
  /** Whether it is announced as on or off. */
  readonly isSwitch?: boolean;
  readonly title?: string;
  onChange(checked: boolean): void;
  readonly children: ReactNode;
}

export function Checkbox({ checked, isSwitch, title, onChange, children }: Props): ReactElement {
  return (
    <label className="check" title={title}>
      <input
        type="checkbox"
        role={isSwitch ? 'switch' : undefined}
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
      {children}
    </label>
  );
}
