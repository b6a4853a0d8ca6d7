import { SuperstepError } from '../../../engine/errors.ts';
import { Elements } from '../elements.ts';
import { ReadError } from '../errors.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { message } from '../message.ts';
import type { ReadSettings } from '../read-options.ts';
import { isLiteralObject, parseJsonFile } from '../syntax/literal.ts';
import type { TextFile } from '../text/text-file.ts';
import { isAdjacencyJson, readAdjacencyJson } from './adjacency-json.ts';
import { isCytoscape, readCytoscape } from './cytoscape-json.ts';
import { readNodeLink } from './node-link-json.ts';

/** A JSON document that holds a whole graph. Which kind it is shows only once it is parsed. */
export async function readJsonGraph(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const [root, ...more] = await parseJsonFile(file);
  if (root === undefined) throw new SuperstepError(`${file.name} is empty.`);
  if (more.length > 0) {
    throw new ReadError(
      message`${file.name} has several JSON values. If each is an edge, ${{ use: { format: 'json-rows' } }}.`,
    );
  }
  const isAdjacency = isLiteralObject(root) && isAdjacencyJson(root);
  const elements = new Elements(file, draft, options, !isAdjacency);
  if (isAdjacency) {
    readAdjacencyJson(root, draft, elements);
  } else if (isCytoscape(root)) {
    draft.detected.format = 'cytoscape-json';
    readCytoscape(root, file, draft, elements);
  } else if (isLiteralObject(root)) {
    draft.detected.format = 'json';
    readNodeLink(root, file, draft, elements);
  } else {
    throw new ReadError(
      message`${file.name} is not a JSON object. If it is a list of edges, ${{ use: { format: 'json-rows' } }}.`,
    );
  }
}
