import type { ReactElement } from 'react';

interface Props<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly (readonly [value: Value, title: string])[];
  onChange(value: NoInfer<Value>): void;
}

/** A few buttons of which one is down. */
export function Choice<Value extends string>({ label, value, options, onChange }: Props<Value>): ReactElement {
  return (
    <fieldset className="choice" aria-label={label}>
      {options.map(([option, title]) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {title}
        </button>
      ))}
    </fieldset>
  );
}
