import type { Agent } from './agent.js';

export const copilot: Agent = {
  id: 'copilot',
  name: 'GitHub Copilot',
  signs: ['.github/copilot-instructions.md', '.github/instructions'],
  contextFiles: [{ globs: ['.github/copilot-instructions.md', '.github/instructions/**/*.instructions.md'] }],
  loads: [['.github/copilot-instructions.md', 'AGENTS.md']],
  target: { id: 'copilot', path: '.github/copilot-instructions.md' },
  mcp: {
    file: '.vscode/mcp.json',
    key: 'servers',
    entry: { type: 'stdio' },
    // biome-ignore lint/suspicious/noTemplateCurlyInString: the agent fills it in
    projectFolder: '${workspaceFolder}',
  },
};
