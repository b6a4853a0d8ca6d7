import { type FormEvent, type ReactElement, useState } from 'react';
import { Checker } from '../../../engine/debugging/checker.ts';
import { type Check, messageVariables, vertexVariables } from '../../../engine/debugging/types.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { messageOf } from '../../kit/text.ts';
import { type Breakpoint, putBreakpoint } from '../../state/document/breakpoints.ts';
import { useGraph } from '../../state/document/graph.ts';

interface Kind {
  readonly title: string;
  readonly example: string;
  readonly variables?: readonly string[];
  /** Throws what is wrong with the text. */
  read(text: string): Breakpoint;
}

function conditional(title: string, kind: Check['kind'], on: Check['on'], example: string): Kind {
  const read = (condition: string): Breakpoint => {
    // A checker compiles its conditions and runs none.
    new Checker([{ kind, on, condition }]);
    return { kind, on, condition };
  };
  return { title, example, read, variables: on === 'vertex' ? vertexVariables : messageVariables };
}

function readSuperstep(text: string): Breakpoint {
  if (!/^\d+$/.test(text)) throw new Error(`"${text}" is not a superstep. Give a whole number, from 0.`);
  return { kind: 'superstep', superstep: Number(text) };
}

function readVertex(vertex: string): Breakpoint {
  if (positionOf(useGraph.getState().graph?.data.ids ?? [], vertex) < 0)
    throw new Error(`The graph has no vertex ${vertex}.`);
  return { kind: 'change', vertex };
}

const kinds: Readonly<Record<string, Kind>> = {
  vertex: conditional('Break on a vertex', 'breakpoint', 'vertex', 'changed && value > 10'),
  message: conditional('Break on a message', 'breakpoint', 'message', 'msg < 0'),
  change: { title: 'Break when a vertex changes', example: 'a vertex id', read: readVertex },
  superstep: { title: 'Break at a superstep', example: '2', read: readSuperstep },
  'vertex-invariant': conditional('Invariant on vertices', 'invariant', 'vertex', 'value <= before'),
  'message-invariant': conditional('Invariant on messages', 'invariant', 'message', 'msg >= fromValue'),
};

export function BreakpointForm(): ReactElement {
  const [name, setName] = useState('vertex');
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<string>();
  const { example, variables, read } = kinds[name];
  const add = (event: FormEvent): void => {
    event.preventDefault();
    try {
      putBreakpoint(read(text.trim()));
      setText('');
      setProblem(undefined);
    } catch (error) {
      setProblem(messageOf(error));
    }
  };
  return (
    <>
      <form className="tool-row" onSubmit={add}>
        <select aria-label="Kind of breakpoint" value={name} onChange={({ target }) => setName(target.value)}>
          {Object.entries(kinds).map(([value, { title }]) => (
            <option key={value} value={value}>
              {title}
            </option>
          ))}
        </select>
        <input
          type="text"
          aria-label="Condition"
          className="value"
          autoComplete="off"
          spellCheck={false}
          placeholder={example}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <button type="submit" disabled={text.trim() === ''}>
          Add
        </button>
      </form>
      {problem && (
        <p role="alert" className="problem">
          {problem}
        </p>
      )}
      {variables && (
        <p className="hint">
          JavaScript over <span className="value">{variables.join(', ')}</span>.
        </p>
      )}
    </>
  );
}
