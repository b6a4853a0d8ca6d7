import type { Node, ObjectProperty } from '@babel/types';
import type { Evaluator } from './evaluator.ts';
import { readMember } from './members.ts';
import { refuse } from './refusal.ts';
import type { Scope } from './scope.ts';
import { FALSE, TRUE } from './terms.ts';
import { asRecord, known, type Value } from './values.ts';

export function keyOf(evaluator: Evaluator, { key, computed }: ObjectProperty, scope: Scope): Value {
  return !computed && key.type === 'Identifier' ? known(key.name) : evaluator.evaluate(key, scope);
}

/** Takes a value apart as a parameter or a declaration says, and gives each name its part. */
export function bind(
  evaluator: Evaluator,
  pattern: Node,
  value: Value,
  scope: Scope,
  give: (name: string, value: Value) => void,
): void {
  const { path } = evaluator;
  const bindPart = (part: Node, partValue: Value): void => bind(evaluator, part, partValue, scope, give);
  if (pattern.type === 'Identifier') give(pattern.name, value);
  else if (pattern.type === 'AssignmentPattern') {
    const isAbsent = path.test(value, (given) => (given.kind === 'known' && given.value === undefined ? TRUE : FALSE));
    const fallback = (): Value => evaluator.evaluate(pattern.right, scope);
    bindPart(
      pattern.left,
      path.branch(isAbsent, fallback, () => path.each(value, (given) => given)),
    );
  } else if (pattern.type === 'ObjectPattern') {
    if (pattern.properties.length === 0) refuse('it has an empty pattern');
    for (const part of pattern.properties) {
      if (part.type === 'RestElement') refuse('it gathers the rest of a record');
      bindPart(part.value, readMember(path, value, keyOf(evaluator, part, scope)));
    }
  } else if (pattern.type === 'ArrayPattern') {
    const items = path.each(value, (given) => {
      const isList =
        given.kind === 'record' ? given.form === 'list' : given.kind === 'known' && Array.isArray(given.value);
      return isList ? asRecord(given) : path.exit('it takes apart something that is no list');
    });
    pattern.elements.forEach((part, at) => {
      if (part) bindPart(part, readMember(path, items, known(at)));
    });
  } else
    refuse(pattern.type === 'RestElement' ? 'it gathers the rest of a list' : 'it has a pattern that sets a field');
}
