// Feeds payloads to the built command, as each agent documents them.
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { expect } from 'vitest';
import { BIN } from '../support/cli.js';
import { write } from '../support/project.js';

/** A class of `count` methods, each of ten lines. */
export const longSource = (count = 40) =>
  `export class Ledger {\n${Array.from({ length: count }, (_, n) => `  post${n}() {\n${'    this.n++;\n'.repeat(8)}  }\n`).join('')}}\n`;

/** The reply, which is always one JSON object with exit code 0. */
export function runHook(input: string | object, flags: string[] = [], env = {}) {
  const { status, stdout } = spawnSync(process.execPath, [BIN, 'hook', ...flags], {
    input: typeof input === 'string' ? input : JSON.stringify(input),
    cwd: process.env.CODE_DNA_TEST_SCRATCH,
    env: { ...process.env, CLAUDE_PROJECT_DIR: '', ...env },
    encoding: 'utf8',
  });
  expect(status).toBe(0);
  return JSON.parse(stdout);
}

/** One conversation in Claude Code. Each step returns the text for the model, or ''. */
export function session(root: string, { flags = [], env = {} } = {}) {
  const base = { session_id: randomUUID(), cwd: root };
  const send = (event: string, fields = {}) => {
    const { hookSpecificOutput: output } = runHook(
      { ...base, hook_event_name: event, ...fields },
      flags,
      env,
    );
    return output?.permissionDecision
      ? `${output.permissionDecision}: ${output.permissionDecisionReason}`
      : (output?.additionalContext ?? '');
  };
  const tool = (name: string, path: string, input = {}) => ({
    tool_name: name,
    tool_input: { file_path: join(root, path), ...input },
  });
  return {
    base,
    send,
    tool,
    prompt: (prompt: string) => send('UserPromptSubmit', { prompt }),
    read: (path: string, range = {}) => send('PostToolUse', tool('Read', path, range)),
    edit(path: string, text: string | null) {
      write(root, { [path]: text });
      return send('PostToolUse', tool('Edit', path));
    },
  };
}
