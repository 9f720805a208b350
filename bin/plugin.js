// Starts code-dna for the Claude Code plugin. A plugin that was installed from git has the source and no build,
// so it runs a copy that is installed already. It downloads nothing.
const { existsSync, readFileSync, realpathSync } = require('node:fs');
const { delimiter, isAbsolute, join } = require('node:path');

const project = process.env.CLAUDE_PROJECT_DIR || '.';
const isHook = process.argv[2] === 'hook';

/** With the hooks of `code-dna init` in the project, ours would say everything a second time. */
function projectHasHooks() {
  try {
    return /code-dna(\.js)?(\\"|')? hook\b/.test(
      readFileSync(join(project, '.claude/settings.json'), 'utf8'),
    );
  } catch {
    return false;
  }
}

/** npm puts a link to the script on the PATH, or on Windows a shim beside its `node_modules`. */
function packagesOnPath() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
  return folders
    .filter((folder) => existsSync(join(folder, 'code-dna')))
    .flatMap((folder) => [
      join(realpathSync(join(folder, 'code-dna')), '../..'),
      join(folder, 'node_modules/code-dna'),
    ]);
}

const startOf = (folder) => join(folder, 'dist/start.cjs');
const isBuilt = (folder) => existsSync(startOf(folder));

if (isHook && projectHasHooks()) process.stdout.write('{}\n');
else {
  const found = [join(__dirname, '..')].find(isBuilt) ?? packagesOnPath().find(isBuilt);
  if (found) require(startOf(found));
  else if (isHook) process.stdout.write('{}\n');
  else {
    process.stderr.write(
      'code-dna is not on the PATH. Install it as its README says, then restart Claude Code.\n',
    );
    process.exitCode = 2;
  }
}
