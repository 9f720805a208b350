import { describe, expect, it } from 'vitest';
import { testCases } from '../support/cases.js';
import { analyzeFiles, endpoints } from '../support/dna.js';

const endpointsOf = async (files) => endpoints(await analyzeFiles(files));

describe('routes that follow from a place', () => {
  const NEXT = {
    'web/src/app/(shop)/api/items/[id]/route.ts':
      'export async function GET() {}\nconst h = 1\nexport { h as PUT }\nexport const dynamic = 1',
    'web/src/app/auth/route.ts': "export { POST } from 'auth'",
    'web/src/app/_drafts/route.ts': 'export function GET() {}',
    'web/src/pages/api/index.ts': "export default (req) => { if (req.method === 'OPTIONS') return }",
    'web/src/pages/api/cart.ts':
      "export default function cart(req) { switch (req.method) { case 'GET': case 'DELETE': } }",
    'web/src/pages/api/shared.ts': 'export const helper = 1',
    'web/src/pages/about.tsx': 'export default () => <p />',
  };

  testCases([
    {
      name: 'are found in both routers of Next.js',
      files: { ...NEXT, 'web/package.json': { dependencies: { next: '15' } } },
      endpoints: [
        'ALL /api',
        'DELETE /api/cart',
        'GET /api/cart',
        'GET /api/items/[id]',
        'POST /auth',
        'PUT /api/items/[id]',
      ],
    },
  ]);

  it('take the base path', async () => {
    const found = await endpointsOf({
      ...NEXT,
      'web/next.config.js': "module.exports = { basePath: '/shop' }",
    });
    expect(found).toContain('POST /shop/auth');
  });

  testCases([
    {
      name: 'need the framework',
      files: { ...NEXT, 'web/package.json': { dependencies: { vue: '3' } } },
      endpoints: [],
    },
  ]);

  it('are found in Nuxt', async () => {
    const handler = 'export default defineEventHandler(() => {})';
    const files = {
      'nuxt.config.ts': '',
      'server/api/a/index.post.ts': handler,
      'server/routes/feed.ts': handler,
    };
    expect(await endpointsOf(files)).toEqual(['ALL /feed', 'POST /api/a']);
  });
});
