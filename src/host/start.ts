// Starts the command from the smallest bundle that can answer.
import { loadBundle } from './bundles.js';

/** These are answered by a small bundle that declares the commands and holds none of their work. */
const NO_WORK = /^(-h|--help|help|-V|--version|info)$/;

const [, , command = 'help', ...flags] = process.argv;

async function runOrRepeat(): Promise<void> {
  const { repeat } = loadBundle<{ repeat(args: string[]): Promise<boolean> }>('repeat');
  // A fault, such as a file that cannot be written, comes up again in the real run, which knows how to tell of it.
  const isRepeated = await repeat([command, ...flags]).catch(() => false);
  if (!isRepeated) loadBundle<{ runCommand(): void }>('cli').runCommand();
}

if (command === 'hook' && !flags.includes('--help') && !flags.includes('-h')) {
  loadBundle<{ runHook(loadWork: () => unknown): void }>('hook').runHook(() => loadBundle('cli'));
} else {
  // With everything written, taking the heap apart would only add to the wait.
  process.on('beforeExit', () => process.exit());
  if (command === 'hook' || NO_WORK.test(command)) loadBundle('help');
  else void runOrRepeat();
}
