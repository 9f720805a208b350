import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import * as z from 'zod';
import { DnaError } from '../model/errors.js';
import { megabytes } from '../model/limits.js';
import { counted } from '../model/text.js';

/** The most that a tool can ask Claude Code to take; without asking it is 25,000 tokens. */
const MOST_CHARACTERS = 500_000;
/** A client on the official SDK drops the connection at a message of 10 MB. */
const MOST_BYTES = 9 * 1024 * 1024;

function checkSize(text: string): string {
  const allowed = Number(process.env.CODE_DNA_MCP_MAX_CHARACTERS) || MOST_CHARACTERS;
  if (text.length <= allowed && Buffer.byteLength(JSON.stringify(text)) <= MOST_BYTES) return text;
  const limit = text.length > allowed ? counted(allowed, 'character') : megabytes(MOST_BYTES);
  throw new DnaError(
    `The answer is over the limit of ${limit}. Narrow it with a scope or a token budget, or write it to a file with the code-dna command.`,
  );
}

interface Tool<Shape extends z.ZodRawShape> {
  name: string;
  /** Every client's model reads this in every conversation, so it is as short as it can be. */
  description: string;
  input: Shape;
  /** What this throws reaches the client as a tool error. */
  run(input: z.infer<z.ZodObject<Shape>>): Promise<string>;
}

export function addTool<Shape extends z.ZodRawShape>(server: McpServer, tool: Tool<Shape>): void {
  // Strict, since a misspelt argument that was dropped would give a plausible answer to another question.
  const inputSchema: z.ZodType = z.strictObject(tool.input);
  server.registerTool(
    tool.name,
    {
      description: tool.description,
      inputSchema,
      annotations: { readOnlyHint: true, openWorldHint: false },
      _meta: { 'anthropic/maxResultSizeChars': MOST_CHARACTERS },
    },
    async (input) => ({
      content: [{ type: 'text', text: checkSize(await tool.run(input as z.infer<z.ZodObject<Shape>>)) }],
    }),
  );
}
