import { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import type { ReadSettings } from '../read-options.ts';
import { givenSeparator } from '../text/separator.ts';
import type { TextFile } from '../text/text-file.ts';

/** Cytoscape's `source interaction target…`, or a lone vertex. Where there are tabs, a name may hold spaces. */
export async function readSif(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const elements = new Elements(file, draft, options);
  const separator =
    givenSeparator(options) ?? (file.dataSample.some((text) => text.trim().includes('\t')) ? '\t' : ' ');
  const readLine = (text: string, line: number): void => {
    const cells = text.split(separator === ' ' ? /\s+/ : separator).map((cell) => cell.trim());
    const [source, interaction, ...targets] = cells.filter(Boolean);
    if (source === undefined || /^#(?:\s|$)/.test(text)) return;
    if (interaction === undefined) elements.vertex(source, line);
    else if (targets.length === 0) throw file.error(line, 'expected a source, an interaction and a target.', text);
    for (const target of targets) elements.edge(source, target, line, [['interaction', interaction]]);
  };
  await file.eachLine((text, line) => draft.badLines.attempt(() => readLine(text, line)));
  elements.finish();
}
