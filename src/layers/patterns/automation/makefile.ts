// The rules of a Makefile, found line by line as make finds them. Variables are not expanded.

export interface Rule {
  needs: string[];
  steps: string[];
}

export interface Makefile {
  rules: Map<string, Rule>;
  /** What a bare `make` makes. */
  goal?: string;
}

const DEFINE = /^(?:(?:export|override|private) +)*define\s/;
const CONDITIONAL = /^(?:ifn?eq|ifn?def|else|endif)(?![\w-])/;
const INCLUDE = /^[-s]?include\s/;
const GOAL = /^\.DEFAULT_GOAL\s*[:?]?=\s*(\S+)/;
const MOST_FILES = 20;
/** A rule's names and needs are multiplied with each other. */
const MOST_NAMES = 100;

const wordsOf = (text: string) => text.split(/\s+/).filter(Boolean).slice(0, MOST_NAMES);

/** The first of `marks` that is outside every `$(…)`, or the end. */
function indexOutside(text: string, marks: string, from = 0): number {
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '(' || character === '{') depth++;
    else if (character === ')' || character === '}') depth--;
    else if (depth <= 0 && marks.includes(character)) return at;
  }
  return text.length;
}

/** Nothing for an assignment, be it to a variable of one target. */
function ruleOf(line: string): (Rule & { names: string[] }) | undefined {
  const colon = indexOutside(line, ':=#');
  const end = indexOutside(line, '=#;', colon);
  if (line[colon] !== ':' || line[end] === '=') return undefined;
  return {
    names: wordsOf(line.slice(0, colon)),
    needs: wordsOf(line.slice(colon, end).replace(/[:|]/g, ' ')),
    steps: line[end] === ';' ? [line.slice(end + 1)] : [],
  };
}

/** `read` gives the text of a file by the name that an `include` has for it. */
export function readMakefile(name: string, read: (name: string) => string | undefined): Makefile {
  const rules = new Map<string, Rule>();
  const seen = new Set<string>();
  let goal: string | undefined;

  function scan(file: string): void {
    if (seen.has(file) || seen.size >= MOST_FILES) return;
    seen.add(file);
    let open: Rule[] = [];
    let defining = 0;
    for (const raw of (read(file) ?? '').replace(/\\\r?\n/g, ' ').split(/\r?\n/)) {
      const line = raw.trim();
      if (raw[0] === '\t' && defining === 0 && open.length > 0)
        for (const rule of open) rule.steps.push(line);
      else if (DEFINE.test(line)) defining++;
      else if (defining > 0) defining -= Number(/^endef\b/.test(line));
      else if (INCLUDE.test(line)) for (const other of wordsOf(line).slice(1)) scan(other);
      else if (line && line[0] !== '#' && !CONDITIONAL.test(line)) {
        const { names = [], needs = [], steps = [] } = ruleOf(line) ?? {};
        goal = GOAL.exec(line)?.[1] ?? goal ?? names.find((target) => !/^\.|%/.test(target));
        open = names.map((target) => {
          const rule = rules.get(target) ?? { needs: [], steps: [] };
          rule.needs.push(...needs);
          rule.steps.push(...steps);
          rules.set(target, rule);
          return rule;
        });
      }
    }
  }
  scan(name);
  return { rules, goal };
}
