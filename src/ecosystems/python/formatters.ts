import { valueAt } from '../../model/loose.js';
import { joinPath } from '../../model/paths.js';
import { type FormatTool, fromTable, type Layout, layoutAt, type ScriptText } from '../shared/formatters.js';
import type { Package, Survey } from '../shared/survey.js';

const ruffConfig = (path: string, { documents }: Survey) =>
  path.endsWith('pyproject.toml') ? valueAt(documents.toml(path), 'tool', 'ruff') : documents.toml(path);

function readRuff(path: string, survey: Survey): Layout | undefined {
  const config = ruffConfig(path, survey);
  const keys = {
    tabs: 'format.indent-style',
    indent: 'indent-width',
    width: 'line-length',
    quotes: 'format.quote-style',
  };
  return config ? layoutAt(config, keys) : undefined;
}

export const PYTHON_FORMATTERS: FormatTool[] = [
  {
    name: 'black',
    files: ['pyproject.toml'],
    read: fromTable(['tool', 'black'], { width: 'line-length' }),
    // Other tools have a profile of this name.
    runs: /\bid: black(?:-jupyter)?\s|(?<!profile[ =])\bblack +[-.\w$/{]|\bpsf\/black@|\brun\(\s*["']black["']/,
  },
  {
    name: 'ruff',
    files: ['.ruff.toml', 'ruff.toml', 'pyproject.toml'],
    read: readRuff,
    runs: /\bruff(?:[ -]|["'], *["'])format\b/,
    formats: (path, survey) => valueAt(ruffConfig(path, survey), 'format') !== undefined,
    yieldsTo: 'black',
  },
  { name: 'yapf', files: ['.style.yapf'], runs: /\bid: yapf\b|\byapf +-/ },
  { name: 'isort', files: [], runs: /\bid: isort\b|\bisort +[-.\w$/{]/, complements: true },
];

export const pythonScripts = ({ directory }: Package, { documents }: Survey): ScriptText[] =>
  ['tox.ini', 'noxfile.py'].map((name) => {
    const source = joinPath(directory, name);
    return { source, text: documents.text(source) ?? '' };
  });
