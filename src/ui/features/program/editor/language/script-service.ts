import ts from 'typescript-service';
import { type Annotated, annotate } from './annotate.ts';
import { declarations, globalsPath, libraryPath, superstepPath } from './declarations.ts';

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface SymbolInfo {
  readonly signature: string;
  readonly documentation: string;
}

export interface Suggestion {
  readonly name: string;
  /** TypeScript's word for it: `method`, `property`, `const`, … */
  readonly kind: string;
  /** Whether it belongs to the script or to the object at hand, rather than to the language. */
  readonly isNear: boolean;
}

const scriptPath = '/script.ts';

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  strict: true,
  // Plain JavaScript is a script too.
  noImplicitAny: false,
  skipLibCheck: true,
  types: [],
  paths: { superstep: [superstepPath] },
};

function infoOf(found: Pick<ts.QuickInfo, 'displayParts' | 'documentation'>): SymbolInfo {
  return {
    signature: ts.displayPartsToString(found.displayParts),
    documentation: ts.displayPartsToString(found.documentation),
  };
}

/** TypeScript's answers about one script. Every question brings the whole text, and positions are in that text. */
export class ScriptService {
  private source = '';
  private script: Annotated = annotate('');
  private version = 0;
  private readonly service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => libraryPath,
    getScriptFileNames: () => [scriptPath, globalsPath],
    getScriptVersion: (path) => String(path === scriptPath ? this.version : 0),
    getScriptSnapshot: (path) => {
      const text = this.read(path);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    fileExists: (path) => this.read(path) !== undefined,
    readFile: (path) => this.read(path),
  });

  diagnose(source: string): (Span & { readonly message: string })[] {
    this.open(source);
    const syntactic = this.service.getSyntacticDiagnostics(scriptPath);
    const found = syntactic.length > 0 ? syntactic : this.service.getSemanticDiagnostics(scriptPath);
    return found.map(({ start = 0, length = 0, messageText }) => ({
      ...this.spanOf({ start, length }),
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
  }

  complete(source: string, position: number): Suggestion[] {
    const at = this.open(source).fromSource(position);
    const entries = this.service.getCompletionsAtPosition(scriptPath, at, {})?.entries ?? [];
    return entries.map(({ name, kind, sortText }) => ({ name, kind, isNear: sortText < '15' }));
  }

  describeSuggestion(source: string, position: number, name: string): SymbolInfo | undefined {
    const at = this.open(source).fromSource(position);
    const found = this.service.getCompletionEntryDetails(scriptPath, at, name, {}, undefined, {}, undefined);
    return found && infoOf(found);
  }

  hover(source: string, position: number): (Span & SymbolInfo) | undefined {
    const found = this.service.getQuickInfoAtPosition(scriptPath, this.open(source).fromSource(position));
    return found && { ...this.spanOf(found.textSpan), ...infoOf(found) };
  }

  private open(source: string): Annotated {
    if (source !== this.source) [this.source, this.script, this.version] = [source, annotate(source), this.version + 1];
    return this.script;
  }

  private read(path: string): string | undefined {
    return path === scriptPath ? this.script.text : declarations.get(path);
  }

  private spanOf({ start, length }: ts.TextSpan): Span {
    return { from: this.script.toSource(start), to: this.script.toSource(start + length) };
  }
}
