import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** No trial run calls all that these need, so each function is compiled. The flag is back before they are saved. */
const COMPILE_WHOLE = `
  const { compileBundle } = require('./dist/bundles.cjs');
  v8.setFlagsFromString('--no-lazy');
  const compiled = ['parser', 'repeat'].map((name) => compileBundle('dist', name));
  v8.setFlagsFromString('--lazy');
  for (const { saveBytecode } of compiled) saveBytecode();`;

/** Runs the command on this project, so that it saves the bytecode of what a run needs. See src/host/bundles.ts. */
export function saveBytecode() {
  const cache = mkdtempSync(join(tmpdir(), 'code-dna-build-'));
  const env = { ...process.env, CODE_DNA_SAVE_BYTECODE: '1', CODE_DNA_CACHE_DIR: cache };
  try {
    // A job this small is parsed by the command itself, and its second run reads the cache.
    const analyze = ['analyze', '--scope', 'src/config', '-q'];
    for (const args of [analyze, analyze, ['--help']])
      execFileSync(process.execPath, ['bin/code-dna.js', ...args], { env });
    const read = {
      hook_event_name: 'PostToolUse',
      session_id: 'build',
      tool_name: 'Read',
      tool_input: { file_path: 'package-lock.json' },
    };
    execFileSync(process.execPath, ['bin/code-dna.js', 'hook'], { env, input: JSON.stringify(read) });
    execFileSync(process.execPath, ['-e', COMPILE_WHOLE]);
  } finally {
    rmSync(cache, { recursive: true, force: true });
  }
}
