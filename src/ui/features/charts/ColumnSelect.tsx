import type { ReactElement } from 'react';
import { Select } from '../../kit/Select.tsx';

interface Props {
  readonly label: string;
  readonly names: readonly string[];
  readonly value: string;
  onChange(name: string): void;
}

export function ColumnSelect({ names, ...select }: Props): ReactElement {
  return <Select className="inline-field" options={names.map((name) => [name, name])} {...select} />;
}
