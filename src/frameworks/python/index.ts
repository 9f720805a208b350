import { toolsOf } from '../../ecosystems/python/tools.js';
import { shellWord } from '../../ecosystems/shared/commands.js';
import { type Descriptor, row } from '../framework.js';
import { django } from './django/index.js';
import { djangoRestFramework } from './django-rest-framework/index.js';
import { pytest } from './pytest/index.js';
import { routers } from './routers/index.js';
import { serving } from './serving.js';
import { sqlalchemy } from './sqlalchemy/index.js';
import { templateLinker, templateReader } from './templates/index.js';

export const PYTHON: Descriptor[] = [
  django,
  row('fastapi', 'application', ['fastapi', 'fastapi-slim'], {
    startsInScript: true,
    implies: ['starlette'],
    commands: serving('fastapi', ({ file, declares }, bench) => {
      const isImportable = declares('app') && !file.startsWith('src/');
      const module = shellWord(file.replace(/\.py$/, '').replaceAll('/', '.'));
      return isImportable && toolsOf(bench).isInstalled('uvicorn') && `uvicorn ${module}:app --reload`;
    }),
    ...routers,
  }),
  row('flask', 'application', ['flask'], {
    startsInScript: true,
    implies: ['click'],
    commands: serving(
      'flask',
      ({ file, declares }) => declares('app', 'create_app') && `flask --app ${shellWord(file)} run`,
    ),
    reads: `${routers.reads}; links to templates, filters and globals`,
    readers: [...(routers.readers ?? []), templateReader],
    linkers: [...(routers.linkers ?? []), templateLinker],
  }),
  row('litestar', 'application', ['litestar'], { startsInScript: true }),
  row('quart', 'application', ['quart'], { startsInScript: true, ...routers }),
  row('sanic', 'application', ['sanic'], { startsInScript: true, ...routers }),
  row('pyramid', 'application', ['pyramid']),
  row('falcon', 'application', ['falcon']),
  row('starlette', 'application', ['starlette'], { startsInScript: true, incidental: true, ...routers }),
  row('tornado', 'application', ['tornado'], { incidental: true }),
  row('scrapy', 'application', ['scrapy'], {
    markers: ['scrapy.cfg'],
    loads: /(^|\/)(spiders\/|settings\.py$)/,
  }),
  row('streamlit', 'application', ['streamlit'], {
    commands: serving('streamlit', ({ file }) => `streamlit run ${shellWord(file)}`),
    startsInScript: true,
    loads: /(^|\/)pages\//,
  }),
  djangoRestFramework,
  row('qt', 'interface', ['pyqt5', 'pyqt6', 'pyside6']),
  row('textual', 'interface', ['textual']),
  row('celery', 'support', ['celery'], { incidental: true, loads: /(^|\/)(tasks|celery\w*)\.py$/ }),
  row('pytorch', 'support', ['torch'], { incidental: true }),
  row('tensorflow', 'support', ['tensorflow'], { incidental: true }),
  row('typer', 'support', ['typer'], { incidental: true, implies: ['click'] }),
  row('click', 'support', ['click'], { incidental: true }),
  pytest,
  sqlalchemy,
];
