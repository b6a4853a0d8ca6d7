import { type ReactElement, type ReactNode, useId } from 'react';
import type { Parameter } from '../../../engine/algorithms/descriptor.ts';
import './parameter-field.css';

interface Props {
  readonly parameter: Parameter;
  readonly text: string;
  /** The vertex columns that a `column` parameter can name. */
  readonly columns?: readonly string[];
  /** Whether another parameter has set this one's default aside. */
  readonly replaced?: boolean;
  onChange(text: string): void;
  /** Shown after the input. */
  readonly children?: ReactNode;
}

function Input({
  id,
  parameter,
  text,
  columns = [],
  replaced,
  onChange,
}: Props & { readonly id: string }): ReactElement {
  if (parameter.type === 'boolean') {
    const checked = text === '' ? parameter.default : text === 'true';
    return <input id={id} type="checkbox" checked={checked} onChange={() => onChange(String(!checked))} />;
  }
  if (parameter.type === 'choice' || parameter.type === 'column') {
    const [choices, fallback] =
      parameter.type === 'choice' ? [parameter.choices, parameter.default] : [['', ...columns], ''];
    return (
      <select id={id} value={text || fallback} onChange={({ target }) => onChange(target.value)}>
        {choices.map((choice) => (
          <option key={choice} value={choice}>
            {choice || 'not set'}
          </option>
        ))}
      </select>
    );
  }
  const fallback = 'default' in parameter && !replaced ? parameter.default : undefined;
  return (
    <input
      id={id}
      type="text"
      inputMode={'required' in parameter ? 'text' : 'decimal'}
      autoComplete="off"
      spellCheck={false}
      placeholder={String(fallback ?? 'not set')}
      value={text}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

/** One parameter, as text. The worker checks it, so the app and the command give the same errors. */
export function ParameterField(props: Props): ReactElement {
  const id = useId();
  return (
    <div className="field" title={props.parameter.description}>
      <label htmlFor={id}>{props.parameter.label}</label>
      <div className="parameter-input">
        <Input id={id} {...props} />
        {props.children}
      </div>
    </div>
  );
}
