import type { ReactElement } from 'react';

interface Props<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly (readonly [value: Value, title: string])[];
  /** Without it, the label is for assistive technology alone. */
  readonly className?: string;
  onChange(value: NoInfer<Value>): void;
}

export function Select<Value extends string>({
  label,
  value,
  options,
  className,
  onChange,
}: Props<Value>): ReactElement {
  return (
    <label className={className ?? 'bare-select'}>
      {className && <span>{label}</span>}
      <select aria-label={label} value={value} onChange={({ target }) => onChange(options[target.selectedIndex][0])}>
        {options.map(([option, title]) => (
          <option key={option} value={option}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}
