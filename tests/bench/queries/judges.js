// Each judge gives rows of where a name is declared, where it is used, and the name. Places are `path:line`, and
// a declaration is `?` where the judge cannot tell.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { judge as judgeGo } from '../oracles/go.js';

const run = (program, script, root, input) =>
  execFileSync(program, [fileURLToPath(new URL(script, import.meta.url))], {
    cwd: root,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });

export const JUDGES = {
  '.go': (root, paths) => {
    const { uses, files } = judgeGo(
      root,
      paths.map((path) => ({ path })),
    );
    return { rows: uses, paths: files };
  },
  '.java': (root, all) => {
    const paths = all.filter((path) => !path.endsWith('module-info.java'));
    const rows = run('java', 'Uses.java', root, paths.join('\n'))
      .split('\n')
      .map((row) => row.split('\t'));
    return { rows, paths };
  },
  // Jedi is slow, and so is asked about the sampled names only. `PYTHON` names an interpreter that has it.
  '.py': (root, paths, names) => ({
    rows: JSON.parse(
      run(process.env.PYTHON ?? 'python3', 'jedi-uses.py', root, JSON.stringify({ paths, names })),
    ),
    paths,
  }),
};
