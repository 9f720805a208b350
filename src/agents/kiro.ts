import type { Agent } from './agent.js';

export const kiro: Agent = {
  id: 'kiro',
  name: 'Kiro',
  signs: ['.kiro'],
  contextFiles: [{ globs: ['.kiro/steering/**/*.md'] }],
  loads: [['.kiro/steering/code-dna.md', 'AGENTS.md']],
  target: { id: 'kiro', path: '.kiro/steering/code-dna.md', preamble: '---\ninclusion: always\n---\n\n' },
  mcp: { file: '.kiro/settings/mcp.json', key: 'mcpServers' },
};
