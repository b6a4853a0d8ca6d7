import { type EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import { reveal } from './reveal.ts';

/** What the run says about lines of the script. */
export interface LineMarks {
  readonly running: readonly number[];
  readonly failed?: { readonly line: number; readonly message: string };
}

class FailureNote extends WidgetType {
  private readonly message: string;

  constructor(message: string) {
    super();
    this.message = message;
  }

  override eq(other: FailureNote): boolean {
    return other.message === this.message;
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement('div'), { className: 'failure-note', textContent: this.message });
  }
}

const setMarks = StateEffect.define<LineMarks>();

function decorate({ doc }: EditorState, { running, failed }: LineMarks): DecorationSet {
  const lineAt = (number: number) => doc.line(Math.min(number, doc.lines));
  const ranges = running.map((line) => Decoration.line({ class: 'running-line' }).range(lineAt(line).from));
  if (failed) {
    const { from, to } = lineAt(failed.line);
    const note = Decoration.widget({ widget: new FailureNote(failed.message), block: true, side: 1 });
    ranges.push(Decoration.line({ class: 'failed-line' }).range(from), note.range(to));
  }
  return Decoration.set(ranges, true);
}

export const lineMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, state }) {
    const given = effects.find((effect) => effect.is(setMarks));
    return given ? decorate(state, given.value) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Brings the marked line into view too, unless the user is typing. */
export function markLines(view: EditorView, marks: LineMarks): void {
  view.dispatch({ effects: setMarks.of(marks) });
  const lines = marks.failed ? [marks.failed.line] : view.hasFocus ? [] : marks.running;
  if (lines.length === 0) return;
  view.requestMeasure({
    read: ({ state: { doc } }) =>
      [lines[0], lines[lines.length - 1]].map((line) => view.lineBlockAt(doc.line(Math.min(line, doc.lines)).from)),
    write: ([first, last]) => reveal(view.scrollDOM, first.top, last.bottom + view.documentPadding.top),
  });
}
