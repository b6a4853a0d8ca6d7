// One vertex's superstep as a Vitest file. What it expects is what the run recorded.
import type { VertexId } from '../../../engine/graph-data.ts';
import type { StepRecord } from '../../../engine/trace/types.ts';
import { parametersFor } from '../../../workers/script-parameters.ts';
import { literal } from '../../kit/literal.ts';
import { programOf } from '../document/program.ts';
import { scriptFilename } from '../document/script.ts';
import type { Recording } from '../run/recording.ts';
import { messagesAlong, messagesTo, ranSendMsg, senderStep, vertexAt } from '../run/trace-queries.ts';

function mergeCase(recording: Recording, step: StepRecord, id: VertexId): string[] {
  const sent = senderStep(recording, step);
  const messages = messagesTo(sent, id);
  if (!sent?.detail || messages.length < 2) return [];
  const partials = sent.detail.partials.filter(({ to }) => to === id);
  // With local combining off, a partition's messages reach the owner one by one.
  const groups =
    partials.length === messages.length
      ? partials.map(({ value }) => [value])
      : partials.map(({ partition }) =>
          messages.filter((message) => message.partition === partition).map(({ value }) => value),
        );
  return [
    `  it('merges its messages, inside each partition and then across them', () => {
    const named = { sum: (a, b) => a + b, min: (a, b) => (b < a ? b : a), max: (a, b) => (b > a ? b : a) };
    const mergeMsg = typeof program.mergeMsg === 'string' ? named[program.mergeMsg] : program.mergeMsg;
    const merge = (messages) => messages.reduce((a, b) => mergeMsg(a, b));
    expect(merge(${literal(groups)}.map(merge))).toEqual(${literal(vertexAt(recording, sent, id)?.inbox?.value)});
  });`,
  ];
}

function applyCase(recording: Recording, step: StepRecord, id: VertexId): string[] {
  const vertex = vertexAt(recording, step, id);
  if (!vertex?.applied) return [];
  const message = step.superstep === 0 ? 'program.initialMsg' : literal(vertex.applied.value);
  return [
    `  it('gets its new value from vprog', () => {
    expect(program.vprog(${literal(id)}, ${literal(vertex.before)}, ${message})).toEqual(${literal(vertex.after)});
  });`,
  ];
}

function sendCases(recording: Recording, step: StepRecord, id: VertexId): string[] {
  return recording.graphs[step.graph].edges.flatMap((edge, place) => {
    const { srcId, dstId, attr } = edge;
    if ((srcId !== id && dstId !== id) || !ranSendMsg(recording, step, edge)) return [];
    const ends = [srcId, dstId].map((end) => vertexAt(recording, step, end)?.after);
    const sent = messagesAlong(step, place).map(({ to, value }) => ({ to, msg: value }));
    return `  it(${literal(`sends along ${srcId} → ${dstId}`)}, () => {
    expect(sentAlong(new EdgeTriplet(${[srcId, dstId, attr, ...ends].map(literal).join(', ')}))).toEqual(${literal(sent)});
  });`;
  });
}

/** For a step in which `vprog` ran on the vertex. */
export function writeTest(recording: Recording, step: StepRecord, id: VertexId): string {
  const program = programOf(recording.program);
  const params = program.kind === 'script' ? parametersFor(program, recording.scene.graph) : {};
  const cases = [mergeCase, applyCase, sendCases].flatMap((write) => write(recording, step, id));
  return `// Recorded by Superstep. Keep it beside ${scriptFilename}, and run: npx vitest run
import { EdgeTriplet } from 'superstep';
import { describe, expect, it } from 'vitest';
import script from './${scriptFilename}';

const program = script.program(${literal(params)});

function sentAlong(triplet) {
  const sent = [];
  program.sendMsg({
    ...triplet,
    sendToSrc: (msg) => sent.push({ to: triplet.srcId, msg }),
    sendToDst: (msg) => sent.push({ to: triplet.dstId, msg }),
    toEdgeTriplet: () => triplet,
  });
  return sent;
}

describe(${literal(`vertex ${id} in superstep ${step.superstep}`)}, () => {
${cases.join('\n\n')}
});
`;
}
