import { Copy, Download } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Checkbox } from '../../kit/Checkbox.tsx';
import { Dialog } from '../../kit/Dialog.tsx';
import { downloadText } from '../../kit/download.ts';
import { useDatasets } from '../../state/document/datasets.ts';
import { useGraph } from '../../state/document/graph.ts';
import { usePartitioningSettings } from '../../state/document/partitioning.ts';
import { programOf, useProgram } from '../../state/document/program.ts';
import { useWatches } from '../../state/document/watches.ts';
import { commandOf, type JobChoices, parametersOf, refusalOf, runFilename } from './spark-job.ts';
import './spark-job.css';

const places = [
  ['master', 'Master', 'spark://host:7077'],
  ['input', 'Edges', 'hdfs://host/edges.csv'],
  ['vertices', 'Vertex table', 'none'],
  ['output', 'Result', 'standard output'],
] as const;

function Command({ text }: { readonly text: string }): ReactElement {
  const [outcome, setOutcome] = useState<{ text: string; says: string }>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, says: 'Copied.' });
    } catch {
      setOutcome({ text, says: 'The browser did not allow that. Select the text instead.' });
    }
  };
  return (
    <section aria-label="Command">
      <header>
        <h3>Command</h3>
        <span role="status" className="hint">
          {outcome?.text === text && outcome.says}
        </span>
        <button type="button" onClick={() => void copy()}>
          <Copy size={15} aria-hidden />
          Copy command
        </button>
      </header>
      <pre>{text}</pre>
    </section>
  );
}

function Program({ program }: Pick<JobChoices, 'program'>): ReactElement {
  const parameters = parametersOf(program).map(([name, text]) => `${name} = ${text}`);
  return (
    <section aria-label="Exported program">
      <header>
        <h3>{program.kind === 'script' ? program.filename : `${program.name} is built in, and needs no script`}</h3>
        {program.kind === 'script' && (
          <button type="button" onClick={() => downloadText(program.filename, program.source)}>
            <Download size={15} aria-hidden />
            Download script
          </button>
        )}
      </header>
      {program.kind === 'script' && <pre>{program.source}</pre>}
      <p className="hint">Parameters: {parameters.join(', ') || 'none given'}</p>
    </section>
  );
}

export default function SparkJobDialog({ onClose }: { onClose(): void }): ReactElement {
  const graph = useGraph((state) => state.graph);
  const dataset = useDatasets((state) => state.datasets.find(({ name }) => name === graph?.dataset));
  const watches = useWatches((state) => state.watches);
  const [texts, setTexts] = useState({
    master: 'local[*]',
    input: dataset?.edges ?? (/\.\w+$/.exec(graph?.title ?? '')?.input || 'edges.csv'),
    vertices: dataset?.vertices ?? '',
    output: '',
  });
  const [isRecorded, setRecorded] = useState(false);
  const choices: JobChoices = {
    ...usePartitioningSettings(),
    ...texts,
    program: programOf(useProgram()),
    directed: graph?.data.directed ?? true,
    weight: dataset?.weight,
    watched: isRecorded ? watches : undefined,
  };
  const refusal = refusalOf(choices) ?? (texts.master && texts.input ? undefined : 'Give a master and the edges.');

  return (
    <Dialog title="Spark job" className="spark-job" onClose={onClose}>
      <div className="places">
        {places.map(([name, label, placeholder]) => (
          <label key={name} className="field">
            {label}
            <input
              type="text"
              spellCheck={false}
              value={texts[name]}
              placeholder={placeholder}
              onChange={({ target }) => setTexts({ ...texts, [name]: target.value })}
            />
          </label>
        ))}
      </div>
      <Checkbox checked={isRecorded} onChange={setRecorded}>
        Record counters and watched vertices in {runFilename}, which Open graph opens here
      </Checkbox>
      <Program program={choices.program} />
      {refusal ? (
        <p role="alert" className="problem">
          {refusal}
        </p>
      ) : (
        <Command text={commandOf(choices)} />
      )}
    </Dialog>
  );
}
