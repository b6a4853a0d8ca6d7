import { expect, test } from 'vitest';
import { ScriptService } from '../features/program/editor/language/script-service.ts';
import { transformsScript } from '../features/tables/transforms/transforms-script.ts';

test('the script of every kind of step has no errors in the editor', () => {
  const team = { of: 'vertex', field: 'team' };
  const steps = [
    {
      kind: 'columns',
      from: 'result',
      title: 'Components',
      ids: [],
      fields: [{ name: 'component', values: [] }],
      call: { name: 'connected-components', params: {}, outputs: ['value'] },
      measure: { hasGroups: true },
    },
    { kind: 'range', column: team, min: 1 },
    { kind: 'range', column: { of: 'edge', field: 'at' }, time: 'dmy', max: 0 },
    { kind: 'values', column: team, values: ['x', 1] },
    { kind: 'neighbourhood', id: '1', hops: 2, direction: 'either' },
    { kind: 'rename', field: 'team', name: 'my team' },
    { kind: 'mutual' },
    { kind: 'projection', onto: 'sources' },
    { kind: 'projection', onto: { field: 'team', value: 'x' } },
    { kind: 'groups', field: 'team' },
  ];
  expect(new ScriptService().diagnose(transformsScript({ ids: [], directed: true, edgeFields: [] }, steps))).toEqual(
    [],
  );
});
