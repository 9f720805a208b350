import type { Orm } from '../orm.js';

export const ORMS: readonly Orm[] = [];
