import { expect, test } from 'vitest';
import { folder } from '../support/project.js';
import { connect } from './client.js';

test('tools stay within the project, and an answer over the size that they declare says how to narrow it', async () => {
  const source = Array.from({ length: 3000 }, (_, n) => `def step_${n}(order, stock): pass\n`).join('');
  const root = folder({ 'steps.py': source });
  const { client, call } = await connect(root);
  for (const { annotations, _meta } of (await client.listTools()).tools) {
    expect(annotations.openWorldHint).toBe(false);
    expect(_meta).toEqual({ 'anthropic/maxResultSizeChars': 500_000 });
  }
  expect(await call('analyze', { format: 'json' })).toEqual({
    isError: true,
    text: expect.stringContaining('Narrow it'),
  });

  const roomy = await connect(root, [], { CODE_DNA_MCP_MAX_CHARACTERS: '5000000' });
  expect((await roomy.call('analyze', { format: 'json' })).text).toContain('step_2999');
});
