// Our entry among the MCP servers in an agent's settings.
import { getNodeValue } from 'jsonc-parser';
import type { McpConfig } from '../agents/agent.js';
import { parseToml } from '../host/toml.js';
import { DnaError } from '../model/errors.js';
import { withBlock, withoutBlock } from './block.js';
import { nodeAt, type Settings, withEntry, withoutEntry } from './json-edit.js';
import { commandWords, type Program } from './program.js';

const SERVER = 'code-dna';
const OUR_TABLE = /^\[\w+\.code-dna\]\r?\ncommand = .*\r?\nargs = .*/m;

const isToml = ({ path }: Settings): boolean => path.endsWith('.toml');
const argumentsFor = ({ projectFolder }: McpConfig) => [
  'mcp',
  ...(projectFolder ? ['--path', projectFolder] : []),
];

export function serverCommand(config: McpConfig, program: Program): string[] {
  return [
    ...commandWords(program, config.projectFolder ? `${config.projectFolder}/` : ''),
    ...argumentsFor(config),
  ];
}

function serverIn(settings: Settings, { key }: McpConfig): Record<string, unknown> | undefined {
  if (!isToml(settings)) {
    const node = nodeAt(settings, [key, SERVER]);
    return node && Object(getNodeValue(node));
  }
  try {
    return Object(parseToml(settings.text ?? '')[key])[SERVER];
  } catch {
    throw new DnaError(
      `${settings.path} is not valid TOML, or cannot take a [${key}.${SERVER}] table. Nothing was written.`,
    );
  }
}

const asText = (settings: Settings) => ({
  ...settings,
  adapt: (text: string) => text.replaceAll('\n', settings.lineEnd),
});

export function withServer(settings: Settings, config: McpConfig, program: Program): Settings {
  if (serverIn(settings, config)) return settings;
  const [command, ...args] = serverCommand(config, program);
  if (!isToml(settings)) return withEntry(settings, [config.key, SERVER], { ...config.entry, command, args });
  const list = args.map((each) => JSON.stringify(each)).join(', ');
  const table = `[${config.key}.${SERVER}]\ncommand = ${JSON.stringify(command)}\nargs = [${list}]`;
  const added = { ...settings, text: withBlock(asText(settings), undefined, table) };
  // Servers that are written as an inline table cannot be added to.
  serverIn(added, config);
  return added;
}

/** An entry with other keys or arguments than we write is the user's, and stays. */
export function withoutServer(settings: Settings, config: McpConfig): Settings {
  const server = serverIn(settings, config) ?? {};
  const isOurs =
    Object.keys(server).join() === Object.keys({ ...config.entry, command: 0, args: 0 }).join() &&
    [server.args].flat().join(' ').endsWith(argumentsFor(config).join(' '));
  if (!isOurs) return settings;
  if (!isToml(settings)) return withoutEntry(settings, [config.key, SERVER]);
  const table = OUR_TABLE.exec(settings.text ?? '');
  if (!table?.[0].endsWith(']')) return settings;
  const block = { start: table.index, end: table.index + table[0].length };
  return { ...settings, text: withoutBlock(asText(settings), block) };
}
