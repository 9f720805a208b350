import type { Orm } from '../orm.js';

const sqlParser = () => import('./sql/parse.js');

export const ORMS: readonly Orm[] = [
  {
    name: 'prisma',
    documents: { paths: /\.prisma$/i, parser: () => import('./prisma/parse.js') },
    finder: () => import('./prisma/find.js'),
  },
  {
    name: 'drizzle',
    family: 'web',
    reader: () => import('./drizzle/read.js'),
    finder: () => import('./drizzle/find.js'),
  },
  {
    name: 'typeorm',
    family: 'web',
    reader: () => import('./typeorm/read.js'),
    finder: () => import('./typeorm/find.js'),
  },
  {
    name: 'mongoose',
    family: 'web',
    reader: () => import('./mongoose/read.js'),
    finder: () => import('./mongoose/find.js'),
  },
  {
    name: 'django',
    family: 'python',
    reader: () => import('./django/read.js'),
    finder: () => import('./django/find.js'),
  },
  {
    name: 'sqlalchemy',
    family: 'python',
    reader: () => import('./sqlalchemy/read.js'),
    finder: () => import('./sqlalchemy/find.js'),
  },
  {
    name: 'active-record',
    family: 'ruby',
    reader: () => import('./active-record/read.js'),
    documents: { paths: /(^|\/)db\/(\w+_)?structure\.sql$/, parser: sqlParser },
    isOftenGenerated: true,
    finder: () => import('./active-record/find.js'),
  },
  {
    name: 'eloquent',
    family: 'php',
    reader: () => import('./eloquent/read.js'),
    documents: { paths: /(^|\/)database\/schema\/\w+-schema\.sql$/, parser: sqlParser },
    finder: () => import('./eloquent/find.js'),
  },
  {
    name: 'jpa',
    family: 'jvm',
    reader: () => import('./jpa/read.js'),
    finder: () => import('./jpa/find.js'),
  },
  {
    name: 'ef-core',
    family: 'csharp',
    reader: () => import('./ef-core/read.js'),
    isOftenGenerated: true,
    finder: () => import('./ef-core/find.js'),
  },
  {
    name: 'gorm',
    family: 'go',
    reader: () => import('./gorm/read.js'),
    isOftenGenerated: true,
    finder: () => import('./gorm/find.js'),
  },
  {
    name: 'sql',
    documents: { paths: /\.sql$/i, parser: sqlParser },
    isOftenGenerated: true,
    finder: () => import('./sql/find.js'),
  },
];
