// Scripts are written without annotations. The service is given a text that has them, so that `graph.` completes,
// `params.x` fits anywhere, and a vertex program's message type is inferred apart from its value type.
import ts from 'typescript-service';

export interface Annotated {
  readonly text: string;
  fromSource(position: number): number;
  toSource(position: number): number;
}

interface Insertion {
  readonly at: number;
  readonly text: string;
}

function typesOfParameters(node: ts.SignatureDeclaration): readonly string[] {
  const { parent } = node;
  const isDefault = ts.isFunctionDeclaration(node) && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default;
  if (isDefault || ts.isExportAssignment(parent)) return ['InputGraph', 'ScriptParams'];
  const isDefinition = ts.isCallExpression(parent) && /^define[A-Z]/.test(parent.expression.getText());
  return isDefinition && !parent.typeArguments ? ['ScriptParams'] : [];
}

function insertionsFor(node: ts.SignatureDeclaration): Insertion[] {
  return typesOfParameters(node).flatMap((type, place) => {
    const parameter = node.parameters.at(place);
    if (!parameter || parameter.type || parameter.dotDotDotToken || parameter.questionToken) return [];
    const isBare = parameter.getStart() === node.getStart();
    const annotation = { at: parameter.name.end, text: `: ${type}${isBare ? ')' : ''}` };
    return isBare ? [{ at: parameter.getStart(), text: '(' }, annotation] : [annotation];
  });
}

export function annotate(source: string): Annotated {
  const insertions: Insertion[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isFunctionLike(node)) insertions.push(...insertionsFor(node));
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('script.ts', source, ts.ScriptTarget.Latest, true));
  insertions.sort((a, b) => a.at - b.at);
  return {
    text: insertions.reduceRight((whole, { at, text }) => whole.slice(0, at) + text + whole.slice(at), source),
    fromSource: (position) =>
      insertions.reduce((sum, { at, text }) => sum + (at < position ? text.length : 0), position),
    toSource: (position) =>
      insertions.reduce((left, { at, text }) => (left > at ? Math.max(at, left - text.length) : left), position),
  };
}
