import type { Agent } from './agent.js';
import { COMMON_REPLIES } from './replies.js';

export const codex: Agent = {
  id: 'codex',
  name: 'Codex',
  signs: ['AGENTS.md', 'AGENTS.override.md', '.codex'],
  contextFiles: [
    {
      globs: ['**/AGENTS.md', '**/AGENTS.override.md'],
      limit: { size: 32 * 1024, unit: 'bytes', cumulative: true },
    },
  ],
  loads: [['AGENTS.override.md'], ['AGENTS.md']],
  target: { id: 'agents', path: 'AGENTS.md', nests: true },
  hooks: {
    file: '.codex/hooks.json',
    shape: 'nested',
    events: [
      { name: 'SessionStart', moment: 'start' },
      { name: 'SubagentStart', moment: 'subagent' },
      { name: 'UserPromptSubmit', moment: 'prompt' },
      { name: 'PreToolUse', moment: 'before-tool' },
      { name: 'PostToolUse', moment: 'after-tool' },
      { name: 'PreCompact', moment: 'compact' },
    ],
    tools: { Bash: 'shell', apply_patch: 'patch' },
    handler: { type: 'command', timeout: 15 },
    // Hooks run where the session was started, which may be a subfolder.
    projectFolder: '$(git rev-parse --show-toplevel)/',
    startsFromGitTop: true,
    windowsKey: 'commandWindows',
    // Its limit is 2,500 tokens, which it reckons at four bytes each; a brief has some wider characters.
    mostCharacters: 9500,
    ...COMMON_REPLIES,
  },
  mcp: { file: '.codex/config.toml', key: 'mcp_servers' },
  approval: 'trust the project, and approve the hooks under /hooks',
};
