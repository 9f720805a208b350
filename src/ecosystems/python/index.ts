import type { Ecosystem } from '../ecosystem.js';
import { pythonCommands } from './commands.js';
import { isPythonLibrary, pythonEntryPoints } from './entry-points.js';
import { PYTHON_FORMATTERS, pythonScripts } from './formatters.js';
import { pythonManifest } from './manifest.js';
import { runPythonTests } from './run-tests.js';
import { isPythonSideFolder } from './side-folders.js';
import { PYTHON_USAGE } from './usage.js';
import { pythonVersions } from './versions.js';
import { PYTHON_VOCABULARY } from './vocabulary.js';

export const python: Ecosystem = {
  id: 'python',
  families: ['python'],
  manifest: pythonManifest,
  commands: pythonCommands,
  vocabulary: PYTHON_VOCABULARY,
  toolVersions: pythonVersions,
  toolingFiles: /^(setup|noxfile|(hatch|pdm)_build|fabfile|conanfile|dodo|release|toxfile)\.py$/,
  isSideFolder: isPythonSideFolder,
  workspace: { isRunFromRoot: true },
  folders: {
    installed: [
      '__pycache__',
      '.venv',
      '.tox',
      '.nox',
      'site-packages',
      '.mypy_cache',
      '.pytest_cache',
      '.ruff_cache',
    ],
    output: { names: ['dist', 'build'], beside: ['pyproject.toml', 'setup.py'] },
    marked: { by: 'pyvenv.cfg' },
  },
  isLibrary: isPythonLibrary,
  entryPoints: pythonEntryPoints,
  hasUndeclaredPrograms: (_own, _survey, found, isApplication) => isApplication || found.length === 0,
  scripts: pythonScripts,
  formatters: PYTHON_FORMATTERS,
  tests: { eitherAffix: true, wholeName: /^tests?\.py$/ },
  usage: PYTHON_USAGE,
  runTests: runPythonTests,
};
