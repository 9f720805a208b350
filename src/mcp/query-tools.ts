import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import * as z from 'zod';
import { CHANGED_DESCRIPTION, DEFAULT_QUERY_BUDGET, QUERIES } from '../queries/registry.js';
import type { ServedProject } from './served-project.js';
import { addTool } from './tool.js';

const CHANGED = z.union([z.boolean(), z.string()]).optional().describe(CHANGED_DESCRIPTION);

export function addQueryTools(server: McpServer, { root, analyse }: ServedProject): void {
  for (const { name, description, argument, takesChanges } of QUERIES) {
    const options = {
      tokenBudget: z.number().default(DEFAULT_QUERY_BUDGET),
      format: z.enum(['text', 'json']).optional(),
    };
    // A model often passes a single value where a list is asked for.
    const value = argument.isList ? z.union([z.array(z.string()), z.string()]) : z.string();
    const described = value.describe(argument.description);
    addTool(server, {
      name,
      description,
      input: {
        [argument.name]: argument.isOptional || takesChanges ? described.optional() : described,
        ...(takesChanges && { changed: CHANGED }),
        ...options,
      },
      async run({ tokenBudget, format, changed, ...rest }) {
        const [analysis, { answerQuery }, { formatAnswer }] = await Promise.all([
          analyse(root),
          import('../queries/index.js'),
          import('../formats/answers/index.js'),
        ]);
        const values = Object.values<string | string[] | undefined>(rest).flatMap((each) => each ?? []);
        return formatAnswer(await answerQuery(analysis, name, values, CHANGED.parse(changed)), {
          tokenBudget,
          format,
        });
      },
    });
  }
}
