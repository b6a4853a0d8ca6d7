import { type ReactElement, useState } from 'react';
import { formatCount } from './text.ts';

interface Props {
  readonly label: string;
  /** What the error calls it. */
  readonly subject?: string;
  /** Whether the label is only a tooltip, and for assistive technology. */
  readonly isBare?: boolean;
  readonly value?: number;
  readonly max: number;
  readonly placeholder?: string;
  /** An empty field gives nothing. */
  onChange(value: number | undefined): void;
}

export function CountField({ label, subject = label, isBare, value, max, placeholder, onChange }: Props): ReactElement {
  const [draft, setDraft] = useState<string>();
  const isValid = (text: string): boolean => text === '' || (/^[1-9]\d*$/.test(text) && Number(text) <= max);
  return (
    <>
      <label className={isBare ? undefined : 'field'} title={isBare ? label : undefined}>
        <span className={isBare ? 'visually-hidden' : undefined}>{label}</span>
        <input
          type="number"
          min={1}
          max={max}
          placeholder={placeholder}
          value={draft ?? value ?? ''}
          onChange={({ target: { value: text } }) => {
            setDraft(text);
            if (isValid(text)) onChange(text === '' ? undefined : Number(text));
          }}
          onBlur={() => setDraft(undefined)}
        />
      </label>
      {!isValid(draft ?? '') && (
        <p role="alert" className="problem">
          {subject} must be a whole number from 1 to {formatCount(max)}.
        </p>
      )}
    </>
  );
}
