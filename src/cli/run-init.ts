import { join } from 'node:path';
import { applyPlans, type Edit } from '../sync/edits.js';
import { type InitOptions, type InitPlan, planInit } from '../sync/init.js';
import { AGENT_IDS } from '../sync/targets.js';
import { printError, printResult } from './terminal.js';

export interface InitFlags extends InitOptions {
  yes?: boolean;
}

const print = (lines: string[]): Promise<void> => printResult(lines.map((line) => `${line}\n`).join(''));

function planLines(folder: string, { agents, edits }: InitPlan): string[] {
  const editLines = ({ path, change, summary = [] }: Edit) => [
    `${join(folder, path)}${change?.file.text === undefined ? ' (new)' : ''}`,
    ...summary.map((line) => `  + ${line}`),
  ];
  const found =
    agents.length > 0
      ? `For ${agents.map(({ name }) => name).join(', ')}:`
      : `No sign of any agent. For hooks and the MCP server, name yours with --agent ${AGENT_IDS.join(',')}.`;
  return [found, ...(edits.length > 0 ? edits.flatMap(editLines) : ['Everything is set up already.'])];
}

async function isAgreed(): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return false;
  const { createInterface } = await import('node:readline');
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await new Promise<string>((resolve) => {
    terminal.once('close', () => resolve('')).question('Write this? [y/N] ', resolve);
  });
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}

export async function runInit(path: string, flags: InitFlags): Promise<void> {
  const plan = await planInit(path, flags);
  if (flags.remove) {
    applyPlans([plan]);
    if (plan.edits.length === 0) printError('Nothing to remove.');
    return print(plan.edits.map((edit) => `${join(path, edit.path)}: ${edit.status}`));
  }
  await print(planLines(path, plan));
  for (const warning of plan.warnings) printError(`warning: ${warning}`);
  if (plan.edits.length === 0) return;
  if (!flags.yes && !(await isAgreed())) return print(['Nothing was written. To write it, add --yes.']);
  applyPlans([plan]);
  await print([
    'Written. `code-dna init --remove` takes it out again.',
    ...plan.agents.flatMap(({ name, approval }) => (approval ? `In ${name}, ${approval}.` : [])),
  ]);
}
