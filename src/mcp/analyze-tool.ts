import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import * as z from 'zod';
import { FORMATTERS } from '../formats/registry.js';
import { confine, type ServedProject } from './served-project.js';
import { addTool } from './tool.js';

export function addAnalyzeTool(server: McpServer, project: ServedProject): void {
  addTool(server, {
    name: 'analyze',
    description: 'Map of the project: commands, modules, dependencies, conventions, hot and risky files.',
    input: {
      path: z.string().optional().describe('Folder to treat as the project'),
      scope: z.string().optional().describe('Only this folder'),
      layers: z.array(z.number()).optional().describe('1 structure, 2 history, 3 patterns, 4 risk'),
      languages: z.array(z.string()).optional(),
      tokenBudget: z.number().optional().describe('Default 8000'),
      focus: z.array(z.string()).optional().describe('Paths or symbols to centre on'),
      task: z.string().optional().describe('Text of a task to centre on'),
      format: z.enum(['md', 'yaml', 'json', 'mermaid', 'c4']).optional().describe('Only md has a budget'),
    },
    async run({ path = '.', format = 'md', ...options }) {
      const { dna } = await project.analyse(confine(project, path), options);
      return (await FORMATTERS[format]())(dna);
    },
  });
}
