// What a task comes down to, once the tasks and scripts that it starts are followed.
import { ECOSYSTEMS } from '../../../ecosystems/registry.js';
import { isNotice } from '../../../ecosystems/shared/notice.js';
import type { Aim } from '../../../ecosystems/shared/vocabulary.js';
import { dirOf, isWithin, joinPath } from '../../../model/paths.js';
import { readScript } from '../automation/shell.js';
import { type Call, callsIn, type Scene, type TaskCall, taskCall } from './calls.js';

export interface Effect {
  aim: Aim;
  directory: string;
  ecosystem: string;
}

/** What lies further from a task than this many others says little about it. */
const MOST_FOLLOWED = 40;
const SHELL_SCRIPT = /^#!.*\b(?:ba|z|da)?sh\b/;
const IDLE = /^(?:echo|printf|exit|true|false|mkdir|set|:)$|^\$\((?:error|warning|info) /;
const INTERPRETER = /^(?:(?:ba|z)?sh|node|tsx|python3?|ruby|php|perl)$/;
/** Scripts that are written by hand and committed. Elsewhere, a build may make one. */
const KEPT_SCRIPT = /^(?:\.\/)?(?:scripts?|hack|ci|tools)\/[\w-]+\.(?:sh|[cm]?[jt]s|py|rb|php|pl)$/;

export const keyOf = ({ source, name, directory }: TaskCall): string => `${source}\0${name}\0${directory}`;

function scriptOf({ list, name, source }: TaskCall, { survey }: Scene): string | undefined {
  if (list) return list.tasks.get(name)?.script;
  if (survey.fileAt.has(source) || /\.(?!sh$|bash$)\w+$/.test(source)) return undefined;
  const text = survey.documents.text(source) ?? '';
  return source.endsWith('sh') || SHELL_SCRIPT.test(text) ? text : undefined;
}

/** It has no steps, only such as print a notice, or one that is unfit for daily work. */
export function isIdle({ list, name }: TaskCall): boolean {
  const { script, needs = [] } = list?.tasks.get(name) ?? {};
  if (ECOSYSTEMS.some(({ vocabulary }) => vocabulary?.unfit?.test(script ?? ''))) return true;
  if (script === undefined || needs.length > 0) return false;
  return readScript(script, '').every(({ words }) => IDLE.test(words[0] ?? '') || isNotice(words.join(' ')));
}

/** It starts a script that is gone from a folder of scripts that is still there. */
export function isBroken({ list, name, directory }: TaskCall, { survey: { tree } }: Scene): boolean {
  const script = list?.tasks.get(name)?.script ?? '';
  if (!script.includes('/')) return false;
  return readScript(script, directory).some(
    ({ words: [first = '', second = ''], directory, isConditional }) => {
      const file = INTERPRETER.test(first) ? second : first;
      if (directory === undefined || isConditional || !KEPT_SCRIPT.test(file)) return false;
      const path = joinPath(directory, file);
      return !tree.has(path) && tree.paths.some((each) => isWithin(each, dirOf(path)));
    },
  );
}

function callsOf(call: TaskCall, scene: Scene): Call[] {
  const { list, name, directory } = call;
  const needs = list?.tasks.get(name)?.needs ?? [];
  return [
    ...needs.flatMap((other) => (list?.tasks.has(other) ? [taskCall(list, other)] : [])),
    ...readScript(scriptOf(call, scene) ?? '', directory).flatMap((line) => callsIn(line, scene)),
  ];
}

/** Starting one of the project's own programs is running it. */
function runsProgram({ list, source }: TaskCall, { benches }: Scene): Effect[] {
  return (list ? [] : benches)
    .filter(({ own }) => own.production.some(({ path }) => path === source))
    .filter(({ entryPoints }) => entryPoints.some(({ path, kind }) => path === source && kind !== 'library'))
    .map(({ own }) => ({ aim: 'dev', directory: own.directory, ecosystem: own.ecosystem }));
}

export function createEffects(scene: Scene): (call: Call) => Effect[] {
  const known = new Map<string, Call[]>();
  return (start) => {
    const effects: Effect[] = [];
    const seen = new Set<string>();
    const pending = [start];
    for (const call of pending) {
      if (call.kind === 'tool') {
        effects.push({ aim: call.tool.aim, directory: call.directory, ecosystem: call.ecosystem });
        continue;
      }
      const key = keyOf(call);
      if (seen.has(key) || seen.size >= MOST_FOLLOWED) continue;
      seen.add(key);
      const calls = known.get(key) ?? callsOf(call, scene);
      known.set(key, calls);
      pending.push(...calls);
      effects.push(...runsProgram(call, scene));
    }
    return effects;
  };
}
