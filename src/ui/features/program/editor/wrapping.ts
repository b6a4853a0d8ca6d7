import type { Extension, Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { hangingIndent } from './hanging-indent.ts';

function indents(doc: Text): DecorationSet {
  const lines = Array.from({ length: doc.lines }, (_, place) => doc.line(place + 1));
  return Decoration.set(
    lines.map(({ text, from }) =>
      Decoration.line({ attributes: { style: `text-indent: ${hangingIndent(text)}` } }).range(from),
    ),
  );
}

export const wrapping: Extension = [
  EditorView.lineWrapping,
  EditorView.decorations.compute(['doc'], ({ doc }) => indents(doc)),
];
