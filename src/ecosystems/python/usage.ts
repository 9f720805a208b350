import type { Usage } from '../shared/usage.js';

const PRIVATE_MODULE = /(^|\/)_[a-z]/i;

export const PYTHON_USAGE: Usage = {
  importsByPath: true,
  bindsModules: true,
  loads: /(^|\/)(__main__|[aw]sgi|sitecustomize|gunicorn[\w.]*)\.py$|(^|\/)(alembic|migrations)\/|\.pyi$/,
  calls: /^(__\w+__|pytest_\w+|(lambda_)?handler|app|application)$/,
  exposureOf: ({ path }, isLibrary) => (isLibrary && !PRIVATE_MODULE.test(path) ? 'public' : 'private'),
};
