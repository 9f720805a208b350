// The entry of `code-dna hook`, in a small bundle of its own. Whatever its flags and input, it prints one JSON
// object and exits 0, since agents take any other ending as a veto. That is also why Commander has no part here.
import { parseArgs } from 'node:util';
import type { Agent } from '../agents/agent.js';
import { AGENTS } from '../agents/registry.js';
import { callOf, type Payload } from '../hooks/call.js';
import { answerQuickly, NEEDS_WORK } from '../hooks/quick.js';
import { isBorrowed, parsePayload, replyTo, silenceFor } from '../hooks/reply.js';
import { messageOf } from '../model/errors.js';
import { printError, printResult } from './terminal.js';

/** An agent writes its input at once, so whoever has not by then is not going to. */
const INPUT_MILLISECONDS = 2000;

/** Does not wait for the end of the input, which a caller may never close. */
function readPayload(): Promise<Payload | undefined> {
  if (process.stdin.isTTY)
    throw new Error("an agent's hook runs this command, with JSON on stdin; see `code-dna init`");
  return new Promise((resolve) => {
    let input = '';
    const timer = setTimeout(() => resolve(undefined), INPUT_MILLISECONDS);
    process.stdin.setEncoding('utf8').on('end', () => resolve(undefined));
    process.stdin.on('data', (chunk: string) => {
      input += chunk;
      timer.refresh();
      const payload = chunk.trimEnd().endsWith('}') && parsePayload(input);
      if (payload) resolve(payload);
    });
  });
}

export function runHook(loadWork: () => typeof import('./work.js')): void {
  let agent: Agent | undefined;
  let payload: Payload | undefined;
  let hasReplied = false;

  const reply = (answer: object): void => {
    if (hasReplied) return;
    hasReplied = true;
    const exit = () => process.exit(0);
    printResult(`${JSON.stringify(answer)}\n`).then(exit, exit);
  };
  const giveUp = (error: unknown): void => {
    if (!hasReplied) printError(`code-dna hook: ${messageOf(error)}`);
    reply(silenceFor(agent, payload));
  };
  const answer = async (): Promise<object> => {
    const { values } = parseArgs({
      strict: false,
      options: { agent: { type: 'string', default: 'claude' } },
    });
    const withHooks = AGENTS.filter(({ hooks }) => hooks);
    agent = withHooks.find(({ id }) => id === String(values.agent).toLowerCase());
    payload = await readPayload();
    if (!agent) throw new Error(`--agent takes one of ${withHooks.map(({ id }) => id).join(', ')}`);
    const call = payload && !isBorrowed(agent, payload) && callOf(agent, payload, values.strict === true);
    if (!call) return silenceFor(agent, payload);
    const message = answerQuickly(call);
    return replyTo(call, message === NEEDS_WORK ? await loadWork().answerFully(call) : message);
  };

  process.on('uncaughtException', giveUp);
  // Work that stops without settling would otherwise end the process with no reply.
  process.on('beforeExit', () => reply(silenceFor(agent, payload)));
  answer().then(reply, giveUp);
}
