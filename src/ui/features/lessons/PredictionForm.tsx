import { type ReactElement, useId } from 'react';
import type { GraphData, VertexId } from '../../../engine/graph-data.ts';
import { useGraph } from '../../state/document/graph.ts';
import { nameOf } from '../../state/document/vertex-names.ts';
import type { Question } from '../../state/lessons/lesson-file.ts';
import { predict } from './lesson-store.ts';
import { Prose } from './Prose.tsx';
import { comparisons } from './verdict.ts';

type Choice = readonly [value: string, label: string];

const field = 'prediction';
/** A larger graph is never drawn whole, and its vertices cannot be asked about. */
const maxChoices = 1000;

function choicesFor({ answer, against }: Question, graph: GraphData | undefined): Choice[] | undefined {
  if (against !== undefined) return comparisons.map((text) => [text, text]);
  if (!graph || (answer.read !== 'vertices' && answer.read !== 'top')) return undefined;
  return Array.from<VertexId>(graph.ids.slice(0, maxChoices)).map((id) => [String(id), nameOf(graph, id)]);
}

export function PredictionForm({ question }: { readonly question: Question }): ReactElement {
  const id = useId();
  const choices = choicesFor(
    question,
    useGraph((state) => state.graph?.data),
  );
  const type = question.answer.read === 'vertices' ? 'checkbox' : 'radio';
  return (
    <form
      className="prediction"
      aria-labelledby={id}
      // Space and the arrows choose here, and do not move the run.
      onKeyDown={(event) => event.stopPropagation()}
      onSubmit={(event) => {
        event.preventDefault();
        predict(new FormData(event.currentTarget).getAll(field).map(String));
      }}
    >
      <p id={id} className="ask">
        <Prose text={question.ask} />
      </p>
      <div className="prediction-row">
        {choices?.map(([value, label]) => (
          <label key={value} className="button">
            <input type={type} name={field} value={value} required={type === 'radio'} />
            {label}
          </label>
        )) ?? (
          <input
            type="text"
            name={field}
            aria-label="Your prediction"
            placeholder="Your prediction"
            autoComplete="off"
            pattern=".*\S.*"
            required
          />
        )}
        <button type="submit" className="primary">
          Show me
        </button>
      </div>
    </form>
  );
}
