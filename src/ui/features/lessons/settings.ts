import type { Changes, Lesson } from '../../state/lessons/lesson-file.ts';

/** How the workbench is set for a page: its changes on top of all those before it. */
export function settingAt({ pages }: Lesson, page: number, isRevealed: boolean): Changes {
  const all = pages
    .slice(0, page + 1)
    .flatMap(({ show, question }, number) =>
      question && (number < page || isRevealed) ? [show, question.reveal] : show,
    );
  let setting: Changes = {};
  for (const changes of all) {
    const { graph, program, machine, view, colour, byPartition, at, wholeRun } = setting;
    // A place belongs to one run, and a selection to one moment.
    const place = changes.graph || changes.program || changes.at ? {} : { at, wholeRun };
    setting = { graph, program, machine, view, colour, byPartition, ...place, ...changes };
  }
  return setting;
}
