import type { Agent } from './agent.js';
import { claude } from './claude.js';
import { cline } from './cline.js';
import { codex } from './codex.js';
import { copilot } from './copilot.js';
import { cursor } from './cursor.js';
import { gemini } from './gemini.js';
import { kiro } from './kiro.js';
import { windsurf } from './windsurf.js';

/** Those whose files other agents read too come first, so that `init` writes one brief for several. */
export const AGENTS: readonly Agent[] = [claude, codex, cursor, copilot, gemini, windsurf, cline, kiro];
