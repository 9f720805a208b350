import type { Agent } from './agent.js';

export const cline: Agent = {
  id: 'cline',
  name: 'Cline',
  signs: ['.clinerules', '.cline'],
  contextFiles: [
    { globs: ['.clinerules', '.clinerules/**/*.md', '.cline/rules/**/*.md', 'memory-bank/*.md'] },
  ],
  loads: [['.clinerules/code-dna.md', '.clinerules', '.cline/rules/code-dna.md', 'AGENTS.md']],
  target: {
    id: 'cline',
    path: '.clinerules/code-dna.md',
    instead: ['.clinerules', '.cline/rules/code-dna.md'],
  },
};
