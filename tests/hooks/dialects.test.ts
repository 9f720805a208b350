import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { commit, folder, git, repository } from '../support/project.js';
import { longSource, runHook, session } from './session.js';

const PROJECT = {
  'src/ledger.ts': longSource(),
  'src/tax.ts': '// @dna-rule Amounts are in cents\nexport function roundVatAmount() {}\n',
};
const containing = (text) => expect.stringContaining(text);
const context = (hookEventName, text) => ({
  hookSpecificOutput: { hookEventName, additionalContext: containing(text) },
});
const PROMPT = { prompt: 'roundVatAmount gives the wrong result' };

function sender(agent, fields) {
  return (hook_event_name, more = {}, ...flags) =>
    runHook({ ...fields, hook_event_name, ...more }, ['--agent', agent, ...flags]);
}

test('Claude Code', () => {
  const root = repository(PROJECT);
  const send = sender('claude', { session_id: 'a', cwd: join(root, 'src'), permission_mode: 'default' });
  const tool = (tool_name, path) => ({ tool_name, tool_input: { file_path: join(root, path) } });
  expect(send('SessionStart', { source: 'startup' })).toEqual(context('SessionStart', '## Module Map'));
  expect(send('SubagentStart', { agent_id: 'b', agent_type: 'Plan' })).toEqual(
    context('SubagentStart', '## Module Map'),
  );
  expect(send('UserPromptSubmit', PROMPT)).toEqual(context('UserPromptSubmit', 'src/tax.ts'));
  expect(send('PreToolUse', tool('Read', 'src/ledger.ts'))).toEqual(context('PreToolUse', '392-401 post39'));
  expect(send('PostToolUse', tool('Read', 'src/ledger.ts'))).toEqual({});
  expect(send('PreToolUse', tool('Write', 'src/tax.ts'))).toEqual({});
  expect(send('PostToolUse', tool('Write', 'src/tax.ts'))).toEqual(context('PostToolUse', 'in cents'));
});

test('Codex', () => {
  const root = repository(PROJECT);
  const send = sender('codex', { session_id: 'a', turn_id: 't', cwd: join(root, 'src') });
  const tool = (tool_name, command) => ({ tool_name, tool_input: { command } });
  expect(send('SessionStart', { source: 'startup' })).toEqual(context('SessionStart', '## Module Map'));
  expect(send('UserPromptSubmit', PROMPT)).toEqual(context('UserPromptSubmit', 'src/tax.ts'));
  expect(send('PostToolUse', tool('Bash', 'cat ledger.ts | head'))).toEqual({});
  expect(send('PostToolUse', tool('Bash', "cat 'ledger.ts'"))).toEqual(context('PostToolUse', 'post39'));
  const patch = '*** Begin Patch\n*** Update File: tax.ts\n@@\n-a\n+b\n*** End Patch';
  expect(send('PostToolUse', tool('apply_patch', patch))).toEqual(context('PostToolUse', 'in cents'));
});

test('Cursor', () => {
  const root = repository(PROJECT);
  const fields = { conversation_id: 'a', cursor_version: '2.4.0', workspace_roots: [root] };
  const send = sender('cursor', fields);
  const tool = (tool_name, path) => ({ tool_name, tool_input: { file_path: join(root, path) } });
  const read = tool('Read', 'src/ledger.ts');
  expect(send('sessionStart')).toEqual({ additional_context: containing('## Module Map') });
  expect(send('beforeSubmitPrompt', PROMPT)).toEqual({ continue: true });
  expect(send('beforeReadFile', read.tool_input)).toEqual({ permission: 'allow' });
  expect(send('preToolUse', read)).toEqual({ permission: 'allow' });
  expect(send('postToolUse', read)).toEqual({ additional_context: containing('post39') });
  expect(send('postToolUse', tool('Write', 'src/tax.ts'))).toEqual({
    additional_context: containing('in cents'),
  });
  send('preCompact');
  expect(send('preToolUse', read, '--strict')).toEqual({
    permission: 'deny',
    agent_message: containing('post39'),
  });
  // It runs Claude Code's hooks as well.
  expect(sender('claude', fields)('SessionStart')).toEqual({});
  expect(sender('claude', fields)('preToolUse', read)).toEqual({ permission: 'allow' });
});

test('Gemini CLI', () => {
  const send = sender('gemini', { session_id: 'a', cwd: repository(PROJECT) });
  const read = (range = {}) => ({
    tool_name: 'read_file',
    tool_input: { file_path: 'src/ledger.ts', ...range },
  });
  expect(send('SessionStart', { source: 'startup' })).toEqual(context('SessionStart', '## Module Map'));
  expect(send('BeforeAgent', PROMPT)).toEqual(context('BeforeAgent', 'src/tax.ts'));
  expect(send('AfterTool', read({ start_line: 1, end_line: 9 }))).toEqual({});
  expect(send('BeforeTool', read())).toEqual({});
  expect(send('AfterTool', read())).toEqual(context('AfterTool', 'post39'));
  const replace = { tool_name: 'replace', tool_input: { file_path: 'src/tax.ts' } };
  expect(send('AfterTool', replace)).toEqual(context('AfterTool', 'in cents'));
  send('PreCompress', { trigger: 'manual' });
  expect(send('BeforeTool', read(), '--strict')).toEqual({ decision: 'deny', reason: containing('post39') });
});

test('the start says nothing to an agent whose context file has the brief', () => {
  const root = repository({ ...PROJECT, 'CLAUDE.md': '@AGENTS.md\n' });
  cli(['sync', root, '--target', 'agents']);
  const start = (agent) => sender(agent, { cwd: root })('SessionStart');
  expect([start('claude'), start('codex')]).toEqual([{}, {}]);
  const subagent = (agent_type) => session(root).send('SubagentStart', { agent_type });
  expect([subagent('general-purpose'), subagent('Explore')]).toEqual(['', containing('## Module Map')]);
  expect(start('gemini')).toEqual(context('SessionStart', '## Module Map'));
});

test('the start describes the worktree that the session has moved into', () => {
  const [root, tree] = [repository(PROJECT), folder()];
  git(root, ['worktree', 'add', '-q', tree]);
  commit(tree, { 'src/coupon.ts': '' });
  expect(session(tree, { env: { CLAUDE_PROJECT_DIR: root } }).send('SessionStart')).toContain('coupon.ts');
});
