import type { Agent } from './agent.js';

export const windsurf: Agent = {
  id: 'windsurf',
  name: 'Windsurf',
  signs: ['.windsurf', '.windsurfrules', '.devin/rules'],
  contextFiles: [
    {
      globs: ['**/.windsurf/rules/**/*.md', '**/.devin/rules/**/*.md'],
      limit: { size: 12_000, unit: 'characters' },
    },
    { globs: ['.windsurfrules'] },
  ],
  loads: [['.windsurf/rules/code-dna.md', '.devin/rules/code-dna.md', 'AGENTS.md']],
  target: {
    id: 'windsurf',
    path: '.windsurf/rules/code-dna.md',
    instead: ['.devin/rules/code-dna.md'],
    preamble: '---\ntrigger: always_on\n---\n\n',
  },
};
