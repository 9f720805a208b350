import type { Agent } from './agent.js';

/** Cursor blocks the action unless the reply to one of these says that it may go on. */
const ASKS_PERMISSION = /^(preToolUse|subagentStart|before[A-Z])/;

export const cursor: Agent = {
  id: 'cursor',
  name: 'Cursor',
  signs: ['.cursor', '.cursorrules'],
  contextFiles: [{ globs: ['**/.cursor/rules/**/*.mdc', '**/.cursor/rules/**/*.md', '.cursorrules'] }],
  loads: [['.cursor/rules/code-dna.mdc', 'AGENTS.md', 'CLAUDE.md']],
  target: {
    id: 'cursor',
    path: '.cursor/rules/code-dna.mdc',
    preamble:
      '---\ndescription: Commands, layout and conventions of this codebase\nalwaysApply: true\n---\n\n',
    nests: true,
  },
  hooks: {
    file: '.cursor/hooks.json',
    shape: 'flat',
    preamble: { version: 1 },
    events: [
      { name: 'sessionStart', moment: 'start' },
      { name: 'preToolUse', moment: 'before-tool' },
      { name: 'postToolUse', moment: 'after-tool' },
      { name: 'preCompact', moment: 'compact' },
    ],
    tools: { Read: 'read', Write: 'edit' },
    handler: { timeout: 15 },
    projectFolder: '',
    projectVariable: 'CURSOR_PROJECT_DIR',
    mostCharacters: 10_000,
    context: ({ moment }, text) => (moment === 'before-tool' ? undefined : { additional_context: text }),
    refusal: (_, text) => ({ permission: 'deny', agent_message: text }),
    silence(eventName) {
      if (eventName === 'beforeSubmitPrompt') return { continue: true };
      return eventName === undefined || ASKS_PERMISSION.test(eventName) ? { permission: 'allow' } : {};
    },
  },
  mcp: {
    file: '.cursor/mcp.json',
    key: 'mcpServers',
    entry: { type: 'stdio' },
    // biome-ignore lint/suspicious/noTemplateCurlyInString: the agent fills it in
    projectFolder: '${workspaceFolder}',
  },
  approval: 'trust the workspace',
};
