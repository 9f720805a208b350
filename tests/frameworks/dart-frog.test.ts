import { expect, it } from 'vitest';
import { analyze, unused } from '../../src/lib.js';
import { folder } from '../support/project.js';

const HANDLER = 'Response onRequest(RequestContext context) => Response();\n';

it('takes routes from their place, and counts what lies beside them as used', async () => {
  const root = folder({
    'api/pubspec.yaml': 'name: api\npublish_to: none\ndependencies:\n  dart_frog: ^1.0.0\n',
    'api/routes/index.dart': HANDLER,
    'api/routes/pots/[id].dart': HANDLER,
    'api/routes/pots/_middleware.dart': 'Handler middleware(Handler next) => next;\n',
    'app/pubspec.yaml': 'name: app\n',
    'app/routes/home.dart': HANDLER,
  });
  const { apiSurface } = await analyze(root);
  expect(apiSurface.flatMap(({ route }) => route ?? []).sort()).toEqual(['/', '/pots/[id]']);
  const { files, exports } = await unused(root, 'api');
  expect([...files, ...exports]).toEqual([]);
});
