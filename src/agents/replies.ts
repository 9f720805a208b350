// The replies that Claude Code defined and other agents took over.
import type { HookDialect } from './agent.js';

export const COMMON_REPLIES: Pick<HookDialect, 'context' | 'refusal' | 'silence'> = {
  context: ({ name }, text) => ({ hookSpecificOutput: { hookEventName: name, additionalContext: text } }),
  refusal: ({ name }, text) => ({
    hookSpecificOutput: { hookEventName: name, permissionDecision: 'deny', permissionDecisionReason: text },
  }),
  silence: () => ({}),
};
