import type { FieldValue } from '../../../engine/graph-data.ts';
import { checkCount, LIMITS } from '../../limits.ts';
import { excerpt, type Located } from '../errors.ts';
import { PLAIN_INTEGER, parseNumber } from '../text/numbers.ts';
import { descendant, type XmlElement } from './xml.ts';

interface Declaration {
  readonly name: string;
  readonly type: string;
}

/** The typed properties that a GraphML or GEXF file declares for its vertices, or for its edges. */
export class Declarations {
  readonly notes: string[] = [];
  private readonly file: Located;
  private readonly byId = new Map<string, Declaration>();
  private readonly defaults = new Map<string, FieldValue>();

  constructor(file: Located) {
    this.file = file;
  }

  declare(element: XmlElement, name: string | undefined, type = 'string'): void {
    const { id = '' } = element.attributes;
    const declaration = this.add(id, { name: name || id, type });
    const fallback = descendant(element, 'default');
    if (fallback?.text) this.defaults.set(declaration.name, this.typed(declaration, fallback.text, fallback.line));
  }

  /** The properties of an element that sets none. */
  initial(): Map<string, FieldValue> {
    return new Map(this.defaults);
  }

  set(properties: Map<string, FieldValue>, id: string | undefined, text: string, line: number): void {
    if (!id) throw this.file.error(line, 'a value does not say which property it is for.');
    let declaration = this.byId.get(id);
    if (!declaration) {
      declaration = this.add(id, { name: id, type: 'string' });
      if (this.notes.length < 10) {
        this.notes.push(`The property "${excerpt(id)}" is not declared, and is kept as text (line ${line}).`);
      }
    }
    properties.set(declaration.name, this.typed(declaration, text, line));
  }

  /** For coordinates and sizes, which need no declaration. */
  number(name: string, text: string | undefined, line: number): number | undefined {
    const value = this.typed({ name, type: 'double' }, text ?? '', line);
    return typeof value === 'number' ? value : undefined;
  }

  private add(id: string, declaration: Declaration): Declaration {
    checkCount(this.file.name, this.byId.set(id, declaration).size, LIMITS.columns, 'different properties');
    return declaration;
  }

  private typed({ name, type }: Declaration, text: string, line: number): FieldValue {
    const isBoolean = /^bool/i.test(type);
    if (!isBoolean && !/^(?:int|integer|long|short|byte|float|double|biginteger|bigdecimal)$/i.test(type)) return text;
    const word = text.trim();
    if (/^(?:nan|na|null|)$/i.test(word)) return null;
    if (isBoolean) {
      if (/^(?:true|false|[01])$/i.test(word)) return /^[t1]/i.test(word);
    } else if (/^[+-]?inf(?:inity)?$/i.test(word)) {
      return word[0] === '-' ? -Infinity : Infinity;
    } else {
      const number = parseNumber(word, false);
      const isLong = !Number.isSafeInteger(number) && PLAIN_INTEGER.test(word) && !/^(?:float|double)$/i.test(type);
      if (!Number.isNaN(number)) return isLong ? BigInt(word) : number;
    }
    throw this.file.error(
      line,
      `"${excerpt(name)}" is declared as ${excerpt(type)}, but its value is "${excerpt(text)}".`,
    );
  }
}
