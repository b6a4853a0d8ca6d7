// With no Java to be found, any other message shows that the run was refused before Spark was started.
import { beforeAll, expect, test, vi } from 'vitest';
import { zip } from '../../formats/testing/samples.ts';
import { file, folder, superstep } from '../testing/command.ts';
import { changed, numbered } from './testing/inputs.ts';

beforeAll(() => {
  vi.stubEnv('PATH', folder);
  vi.stubEnv('JAVA_HOME', '');
});

const gas = file('gas.ts', "import { defineGas } from 'superstep';\nexport default defineGas(() => ({}));");
const imports = file('imports.ts', "import { readFileSync } from 'node:fs';\nexport default readFileSync;");

test.each([
  [['pagerank', numbered], 1, 'Java was not found. Spark needs Java 17 or later'],
  [['pagerank', 'absent.csv'], 1, 'Cannot read absent.csv: there is no such file or folder.'],
  [['pagerank', numbered, '--weight', 'cost'], 1, 'no column "cost"'],
  [['pagerank', file('g.gml', 'graph [ node [ id 1 ] ]\n')], 1, 'g.gml is in the format gml. Spark reads edge lists'],
  [
    ['pagerank', file('counts.txt', '4 3\n1 2\n2 3\n3 4\n')],
    1,
    'starts with a line of counts, which Spark does not read',
  ],
  [['pagerank', file('many.txt', `9 300000\n${'1 2\n'.repeat(300_000)}`)], 1, 'may start with a line of counts'],
  [['pagerank', file('mixed.csv', 'from,to,type\n1,2,Directed\n2,3,Undirected\n')], 1, 'both directed and undirected'],
  [['pagerank', file('tags.txt', 'a #b\n#b c\n')], 1, 'has ids that start with #'],
  [['pagerank', file('ragged.txt', '1 2 x\n2 3 x y\n')], 1, 'has rows of different lengths'],
  [['pagerank', file('ratings.dat', '1::2::3\n')], 1, 'has a separator of two characters'],
  [['pagerank', file('a.zip', zip({ 'a.txt': '1 2\n' }))], 1, 'a zip or tar archive'],
  [['pagerank', numbered, '--missing', 'NA'], 2, '--missing does not apply on Spark'],
  [['louvain', numbered], 2, 'louvain does not run on Spark: it is not a single definePregel program'],
  [['closeness', numbered], 2, 'closeness does not run on Spark'],
  [['triangle-count', numbered, '--stats', 's.json'], 2, 'keeps no counters'],
  [['pagerank', numbered, '--param', 'resetProb=1'], 2, 'resetProb must be above 0 and below 1'],
  [['pagerank', numbered, '--strategy', 'HDRF'], 2, "only by GraphX's own strategies"],
  [['pagerank', numbered, '--workers', '2'], 2, '--workers does not apply on Spark'],
  [['pagerank', numbered, '--names'], 2, '--names does not apply on Spark'],
  [['pagerank', numbered, '--watch', '1'], 2, '--watch needs --stats'],
  [['pagerank', numbered, '--conf', 'memory'], 2, '--conf takes spark.name=value'],
  [['pagerank', numbered, '--conf', 'spark.driver.memory=4GB'], 2, 'takes a size such as 512m or 4g'],
  [['pagerank', numbered, '--master', 'cluster'], 2, '--master takes local[N], spark://HOST:PORT'],
  [['pagerank', '-'], 2, 'it cannot be standard input'],
  [[file('operators.ts', 'export default (graph) => graph.degrees;'), numbered], 1, 'made by definePregel'],
  [[gas, numbered], 1, 'gas.ts, line 2: defineGas is not available on Spark'],
  [[imports, numbered], 1, "imports.ts, line 1: On Spark, a script can import only 'superstep' and its own files"],
  [[changed('syntax.ts', 'init: (id => 1'), numbered], 1, 'syntax.ts, line 4: Syntax error'],
  [[changed('option.ts', 'maxIteration: 3'), numbered], 1, 'pregel has no option "maxIteration"'],
])('%j', async (args, expected, message) => {
  const { status, stdout, stderr } = await superstep(['run', '--master', 'local[2]', ...args]);
  expect(stderr).toContain(message);
  expect([status, stdout, stderr.trim().split('\n').length]).toEqual([expected, '', 1]);
});

test('the flags of Spark need a master', async () => {
  expect(await superstep(['run', 'pagerank', numbered, '--conf', 'spark.a=b'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('need --master'),
  });
});
