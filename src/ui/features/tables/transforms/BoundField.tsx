import { type ReactElement, useState } from 'react';
import { dayMilliseconds, numberOf } from '../../../../tables/numbers.ts';
import { shortValue } from '../../../kit/text.ts';
import { dateText } from '../../../state/tables/bound-text.ts';

interface Props {
  readonly label: string;
  readonly value?: number;
  /** Shown while there is no bound. */
  readonly open: number;
  readonly isTime: boolean;
  /** An end that is a day lasts until that day is over. */
  readonly isEnd?: boolean;
  onChange(value: number | undefined): void;
}

/** One end of a range, which takes effect on Enter or when the field is left. */
export function BoundField({ label, value, open, isTime, isEnd, onChange }: Props): ReactElement {
  const [draft, setDraft] = useState<string>();
  const text = draft?.trim();
  const day = /^\d{4}-\d\d?-\d\d?$/.test(text ?? '') ? numberOf(text ?? '', 'ymd') : Number.NaN;
  const typed = isTime ? day + (isEnd ? dayMilliseconds - 1 : 0) : Number(text);
  const isValid = !text || Number.isFinite(typed);
  const commit = (): void => {
    if (text === undefined || !isValid) return;
    onChange(text === '' ? undefined : typed);
    setDraft(undefined);
  };
  return (
    <input
      type="text"
      aria-label={label}
      aria-invalid={!isValid}
      title={isTime ? 'A day, such as 2024-12-31' : 'A number'}
      autoComplete="off"
      placeholder={isTime ? dateText(open) : shortValue(open)}
      value={draft ?? (value === undefined ? '' : isTime ? dateText(value) : value)}
      onChange={({ target }) => setDraft(target.value)}
      onBlur={commit}
      onKeyDown={({ key }) => key === 'Enter' && commit()}
    />
  );
}
