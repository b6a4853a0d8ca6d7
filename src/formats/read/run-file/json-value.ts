import { SuperstepError } from '../../../engine/errors.ts';
import { isObject } from '../../../engine/values/kinds.ts';

/** A value in a JSON file. It knows its place there, and names it when it is not what was asked for. */
export class JsonValue {
  private readonly value: unknown;
  private readonly path: string;

  constructor(value: unknown, path: string) {
    this.value = value;
    this.path = path;
  }

  at(key: string): JsonValue {
    const record = this.holds(isObject(this.value), 'an object') as Record<string, unknown>;
    return new JsonValue(record[key], this.path ? `${this.path}.${key}` : key);
  }

  list<Item>(read: (item: JsonValue, index: number) => Item, length?: number): Item[] {
    const items = this.holds(Array.isArray(this.value), 'a list') as unknown[];
    this.holds(length === undefined || items.length === length, `a list of ${length}`);
    return items.map((item, index) => read(new JsonValue(item, `${this.path}[${index}]`), index));
  }

  optional<Item>(read: (part: JsonValue) => Item): Item | undefined {
    return this.value === undefined ? undefined : read(this);
  }

  count(): number {
    return this.holds(typeof this.value === 'number' && this.value >= 0, 'a number of 0 or more') as number;
  }

  below(limit: number): number {
    return this.holds(Number.isInteger(this.value) && this.count() < limit, `a whole number below ${limit}`) as number;
  }

  text(): string {
    return this.holds(typeof this.value === 'string', 'text') as string;
  }

  oneOf<Choice>(choices: readonly Choice[]): Choice {
    return this.holds(choices.includes(this.value as Choice), `one of ${choices.join(', ')}`) as Choice;
  }

  holds(isRight: boolean, expected: string): unknown {
    if (isRight) return this.value;
    throw new SuperstepError(`${this.path} must be ${expected}.`);
  }
}
