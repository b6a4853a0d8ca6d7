import { type ReactElement, useState } from 'react';
import { generators } from '../../../engine/generators/registry.ts';
import type { ParameterTexts } from '../../../workers/job.ts';
import { FormDialog } from '../../kit/FormDialog.tsx';
import { ParameterField } from '../../render/widgets/ParameterField.tsx';
import { cancelLoading, openGraph } from '../../state/document/graph.ts';

export default function GenerateDialog({ onClose }: { onClose(): void }): ReactElement {
  const [generator, setGenerator] = useState(generators[0]);
  const [params, setParams] = useState<ParameterTexts>({});
  const { name, title, summary, parameters } = generator;
  const submit = (): Promise<string | undefined> =>
    openGraph({ kind: 'generator', name, params }, { title: `${title} (generated)`, description: summary });
  return (
    <FormDialog title="Generate a graph" action="Generate" onSubmit={submit} onCancel={cancelLoading} onClose={onClose}>
      <select
        aria-label="Generator"
        value={name}
        onChange={({ target }) => {
          setGenerator(generators[target.selectedIndex]);
          setParams({});
        }}
      >
        {generators.map((option) => (
          <option key={option.name} value={option.name}>
            {option.title}
          </option>
        ))}
      </select>
      <p className="hint">{summary}</p>
      {parameters.map((parameter) => (
        <ParameterField
          key={parameter.name}
          parameter={parameter}
          text={params[parameter.name] ?? ''}
          onChange={(text) => setParams({ ...params, [parameter.name]: text })}
        />
      ))}
    </FormDialog>
  );
}
