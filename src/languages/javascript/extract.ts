import type { ErrorCounts, Extraction } from '../../model/facts.js';
import type { Extractor } from '../language.js';
import { fileDoc } from '../shared/comments.js';
import { type FlowRules, measureFlow } from '../shared/complexity.js';
import type { SyntaxNode } from '../syntax/node.js';
import { readAssignments } from './commonjs.js';
import { readImports } from './imports.js';
import { documentedImports, locatedScripts } from './indirect-imports.js';
import { methodOf } from './nodes.js';
import { repair } from './repair.js';
import { findSuites } from './suites.js';
import { declareStrays, exportImplicitly, readScope, symbolsOf } from './symbols.js';
import { findAliases } from './tool-config.js';
import { applyUsage } from './usage.js';

const FLOW: FlowRules = {
  blocks: [
    'if_statement',
    'for_statement',
    'for_in_statement',
    'while_statement',
    'do_statement',
    'catch_clause',
  ],
  branches: ['switch_case', 'ternary_expression'],
  operators: ['&&', '||', '??'],
};

const ERROR_NAMES = new Set(['err', 'error', 'Result', 'ResultAsync', 'Either', 'TaskEither']);

/** `(err, value) => …` handed to a call, unless the call is a promise's or registers an Express error handler. */
function isErrorFirstCallback(name: SyntaxNode): boolean {
  const parameter = name.fieldName === 'pattern' ? name.parent : name;
  const list = parameter?.parent;
  if (list?.type !== 'formal_parameters' || list.firstNamedChild !== parameter) return false;
  const call = list.parent?.parent?.type === 'arguments' ? list.parent.parent.parent : undefined;
  const method = methodOf(call) ?? '';
  return call !== undefined && !/^(?:catch|then|on|once|use|onError)$/.test(method);
}

function countErrorHandling(root: SyntaxNode): ErrorCounts | undefined {
  const counts = { tryCatch: root.descendants('catch_clause').length, resultType: 0, callback: 0 };
  for (const name of root.spelled(ERROR_NAMES, 'identifier', 'type_identifier')) {
    if (name.type === 'identifier') counts.callback += Number(isErrorFirstCallback(name));
    else if (name.parent?.type === 'generic_type')
      counts.resultType += Number(!!name.closest('type_annotation'));
  }
  const used = Object.entries(counts).filter(([, count]) => count > 0);
  return used.length > 0 ? Object.fromEntries(used) : undefined;
}

interface Dialect {
  /** Its compiler drops the imports that only types use. */
  elidesImports: boolean;
  /** It only declares, so nothing of it runs. */
  isAmbient?: boolean;
}

export function extractScript(root: SyntaxNode, { elidesImports, isAmbient }: Dialect): Extraction {
  const scope = readScope(root);
  if (isAmbient) exportImplicitly(scope, root);
  if (!elidesImports || /\bexports\b|\.prototype\./.test(root.source)) readAssignments(scope, root);
  const written = readImports(root);
  declareStrays(scope, written);
  const imports = applyUsage(root, written, scope.exports, elidesImports);
  return {
    symbols: symbolsOf(scope),
    imports: isAmbient
      ? imports.map((fact) => ({ ...fact, typeOnly: true }))
      : // TypeScript takes no types from comments.
        [...imports, ...locatedScripts(root), ...(elidesImports ? [] : documentedImports(root))],
    ...measureFlow(root, FLOW),
    aliases: findAliases(root),
    errors: countErrorHandling(root),
    hasMain: root.source.startsWith('#!') || undefined,
    doc: fileDoc(root),
  };
}

/** A pragma and the first imports lie within this many characters. */
const HEAD_LENGTH = 2000;
/** Flow's annotations are close enough to TypeScript's for that grammar to read most of them. */
const USES_FLOW = /@(?:no)?flow\b|^import type(?:of)? [{\w]/m;

export const extractor: Extractor = {
  grammar: ({ text }) => (USES_FLOW.test(text.slice(0, HEAD_LENGTH)) ? 'tsx' : 'javascript'),
  skips: findSuites,
  repair,
  extract: (root) => extractScript(root, { elidesImports: false }),
};
