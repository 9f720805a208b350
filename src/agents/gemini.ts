import type { Agent } from './agent.js';
import { COMMON_REPLIES } from './replies.js';

export const gemini: Agent = {
  id: 'gemini',
  name: 'Gemini CLI',
  signs: ['GEMINI.md', '.gemini'],
  contextFiles: [{ globs: ['**/GEMINI.md'], imports: true }],
  loads: [['GEMINI.md']],
  loadsSetting: { file: '.gemini/settings.json', keys: ['context', 'fileName'] },
  target: { id: 'gemini', path: 'GEMINI.md', nests: true },
  hooks: {
    file: '.gemini/settings.json',
    shape: 'nested',
    events: [
      { name: 'SessionStart', moment: 'start' },
      { name: 'BeforeAgent', moment: 'prompt' },
      { name: 'BeforeTool', moment: 'before-tool' },
      { name: 'AfterTool', moment: 'after-tool' },
      // The automatic one fires before every turn, whether or not anything is then compressed.
      { name: 'PreCompress', moment: 'compact', matcher: 'manual' },
    ],
    tools: { read_file: 'read', replace: 'edit', write_file: 'edit' },
    // In milliseconds, unlike the others.
    handler: { type: 'command', timeout: 15_000 },
    projectFolder: '',
    projectVariable: 'GEMINI_PROJECT_DIR',
    dropsPromptText: true,
    mostCharacters: 10_000,
    ...COMMON_REPLIES,
    context: (event, text) =>
      event.moment === 'before-tool' ? undefined : COMMON_REPLIES.context(event, text),
    refusal: (_, text) => ({ decision: 'deny', reason: text }),
  },
  mcp: { file: '.gemini/settings.json', key: 'mcpServers' },
  approval: 'trust the folder',
};
