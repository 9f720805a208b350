import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { folder } from '../support/project.js';

const TELL_OF_BYTECODE = `
  const vm = require('node:vm');
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      const isTaken = options?.cachedData && !this.cachedDataRejected;
      if (options) require('node:fs').writeSync(2, isTaken ? 'from bytecode' : 'from source');
    }
  };`;

function start(disguise: string) {
  const root = folder({ 'preload.cjs': disguise + TELL_OF_BYTECODE, 'app/a.ts': 'export const a = 1;\n' });
  const env = { NODE_OPTIONS: `--require "${join(root, 'preload.cjs')}"` };
  return cli(['outline', 'a.ts'], { cwd: join(root, 'app'), env });
}

test('the Node.js that ran the build starts from its bytecode', () => {
  expect(start('')).toMatchObject({ status: 0, stderr: expect.stringMatching(/^(from bytecode)+$/) });
});

test.each([
  ['release of Node.js', 'process', 'version'],
  ['build of V8', 'process.versions', 'v8'],
  ['processor', 'process', 'arch'],
])('another %s compiles the source', (_, owner, key) => {
  const disguise = `Object.defineProperty(${owner}, '${key}', { value: ${owner}.${key} + '1' });`;
  expect(start(disguise)).toMatchObject({ status: 0, stderr: expect.stringMatching(/^(from source)+$/) });
});
