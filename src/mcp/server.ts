import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { requireDirectory } from '../host/files.js';
import { VERSION } from '../host/package.js';
import { messageOf } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { addAnalyzeTool } from './analyze-tool.js';
import { addDiffTool } from './diff-tool.js';
import { addQueryTools } from './query-tools.js';
import { addResources, addSubscriptions } from './resources.js';
import { shareAnalyses } from './shared-analysis.js';

const INSTRUCTIONS =
  'Call analyze first to get oriented in this repository. Try find, outline, show and refs before reading ' +
  'whole files, and impact before an edit. Answers are always current. Paths are relative to the project root.';

export interface ServerOptions {
  path: string;
  watch: boolean;
  /** Must not write to stdout, which belongs to the protocol. */
  warn(message: string): void;
}

/** Serves over stdio. The process ends by itself once stdin has closed and the last call is answered. */
export async function serve({ path, watch, warn }: ServerOptions): Promise<void> {
  const project = { root: requireDirectory(path), analyse: shareAnalyses() };
  const server = new McpServer(
    { name: 'code-dna', version: VERSION },
    { instructions: INSTRUCTIONS, capabilities: { resources: { subscribe: watch } } },
  );
  addResources(server, project);
  addAnalyzeTool(server, project);
  addDiffTool(server, project);
  addQueryTools(server, project);
  const refresh = addSubscriptions(server, project);

  // A lasting fault, such as a broken config or a full table of watches, would be told at every event.
  let lastWarning = '';
  const onError = (error: unknown): void => {
    const message = messageOf(error).replace(/, watch '.*/s, '');
    if (message !== lastWarning) warn(message);
    lastWarning = message;
  };
  server.server.onerror = onError;

  const session = new AbortController();
  server.server.onclose = () => session.abort();
  process.stdin.once('end', () => session.abort());
  process.stdout.on('error', () => server.close());
  server.server.oninitialized = async () => {
    if (!watch) return;
    const { watchProject } = await import('../host/watcher.js');
    const { BUILT_IN_IGNORES } = await import('../ecosystems/registry.js');
    if (session.signal.aborted) return;
    const stop = watchProject(project.root, BUILT_IN_IGNORES, {
      onChange: () => refresh().catch(onError),
      onError,
    });
    session.signal.addEventListener('abort', stop);
  };
  // The SDK's own limit is less than two snapshots of a large project.
  await server.connect(
    new StdioServerTransport(process.stdin, process.stdout, { maxBufferSize: LIMITS.snapshotBytes }),
  );
}
