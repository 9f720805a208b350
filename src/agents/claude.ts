import type { Agent } from './agent.js';
import { COMMON_REPLIES } from './replies.js';

export const claude = {
  id: 'claude',
  name: 'Claude Code',
  signs: ['CLAUDE.md', 'CLAUDE.local.md', '.claude'],
  contextFiles: [
    {
      globs: ['**/CLAUDE.md', '**/CLAUDE.local.md', '**/.claude/rules/**/*.md'],
      imports: true,
      limit: { size: 4 * 1024 * 1024, unit: 'bytes' },
    },
    { globs: ['.claude/agent-memory/**/*.md'] },
  ],
  loads: [['CLAUDE.md', '.claude/CLAUDE.md', 'CLAUDE.local.md'], ['AGENTS.md']],
  target: { id: 'claude', path: 'CLAUDE.md', nests: true },
  hooks: {
    file: '.claude/settings.json',
    shape: 'nested',
    events: [
      { name: 'SessionStart', moment: 'start' },
      { name: 'SubagentStart', moment: 'subagent' },
      { name: 'UserPromptSubmit', moment: 'prompt' },
      { name: 'PreToolUse', moment: 'before-tool' },
      { name: 'PostToolUse', moment: 'after-tool' },
      { name: 'PreCompact', moment: 'compact' },
    ],
    tools: { Read: 'read', Edit: 'edit', MultiEdit: 'edit', Write: 'edit' },
    handler: { type: 'command', timeout: 15 },
    // biome-ignore lint/suspicious/noTemplateCurlyInString: the agent fills it in
    projectFolder: '${CLAUDE_PROJECT_DIR}/',
    projectVariable: 'CLAUDE_PROJECT_DIR',
    bareSubagents: ['Explore', 'Plan'],
    mostCharacters: 10_000,
    ...COMMON_REPLIES,
  },
  mcp: { file: '.mcp.json', key: 'mcpServers', entry: { type: 'stdio' } },
} satisfies Agent;
