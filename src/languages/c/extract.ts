// One extractor serves C and C++, since a header may be either.
import { unique } from '../../model/collections.js';
import type { ImportFact, SymbolFact } from '../../model/facts.js';
import type { Extractor } from '../language.js';
import { fileDoc } from '../shared/comments.js';
import { compactSymbol } from '../shared/declarations.js';
import { tidySignature } from '../shared/signature.js';
import type { SyntaxNode } from '../syntax/node.js';
import type { Include, Macro } from './directives.js';
import { measureTokens } from './flow.js';
import { INTERFACE, type ModuleLine } from './modules.js';
import { read, showOnly } from './reading.js';
import { findSymbols } from './symbols.js';
import { isIdentifier, type Token, withoutText } from './tokens.js';

const IMPLEMENTATION = /^\.(c|cc|cpp|cxx|cu)$/;
/** A C header may keep a few lines of C++ for its users in that language. */
const MEANT_FOR_C = /#\s*if.*__cplusplus\)?\s*extern "C"/;
const MAIN = /^(w?main|w?WinMain|_tmain)$/;

function importOf(root: SyntaxNode, { path, form, start }: Include): ImportFact {
  return { specifier: path, kind: 'import', names: [{ name: '*' }], line: root.lineAt(start), form };
}

function moduleImportOf(root: SyntaxNode, { name, form, isPassedOn, start }: ModuleLine): ImportFact {
  const kind = isPassedOn && form !== INTERFACE ? 'reexport' : 'import';
  return { specifier: name, kind, names: [{ name: '*' }], line: root.lineAt(start), form };
}

function macroSymbol(
  root: SyntaxNode,
  { name, parameters, start, end }: Macro,
  isHeader: boolean,
): SymbolFact {
  return compactSymbol({
    name,
    kind: parameters ? 'function' : 'variable',
    exported: isHeader,
    signature: parameters && tidySignature(withoutText(parameters).replaceAll('\\', '')),
    loc: { start: root.lineAt(start), end: root.lineAt(end - 1) },
    constant: true,
  });
}

/** The names that follow `namespace`, as declared or as used. */
function namespacesIn(code: readonly Token[]): Set<string> {
  const names = new Set<string>();
  code.forEach(({ text }, index) => {
    if (text !== 'namespace') return;
    for (let at = index; at === index || code[at]?.text === '::'; at += 2)
      names.add(code[at + 1]?.text ?? '');
  });
  return names;
}

/** Every identifier but those of members. */
function usesIn(code: readonly Token[]): string[] {
  const words = code.filter((_, index) => code[index - 1]?.text !== '.' && code[index - 1]?.text !== '->');
  return unique(words.map(({ text }) => text)).filter((text) => text.length > 1 && isIdentifier(text));
}

export const extractor: Extractor = {
  grammar: (source) => (read(source).isCpp ? 'cpp' : 'c'),
  prepare(source) {
    const { tokens, code, shown } = read(source);
    return showOnly(source.text, tokens, source.withBodies ? code : shown);
  },
  // Their parts start at the margin, where the search for declarations in a broken file would cut them.
  keepWhole: [
    'namespace_definition',
    'linkage_specification',
    'class_specifier',
    'template_declaration',
    'function_definition',
  ],
  extract(root, source) {
    const { code, includes, macros, modules, brokenAt, isCpp } = read(source);
    const isHeader = !IMPLEMENTATION.test(source.extension) || modules.some(({ form }) => form === INTERFACE);
    const symbols = [
      ...findSymbols(root, { isHeader, isCpp, namespaces: namespacesIn(code) }),
      ...macros.map((macro) => macroSymbol(root, macro, isHeader)),
    ].sort((a, b) => a.loc.start - b.loc.start);
    const isCppHeader = isCpp && source.extension === '.h' && !MEANT_FOR_C.test(source.text);
    const tryCatch = isCpp ? code.filter(({ text }) => text === 'try').length : 0;
    const hasMain = !isHeader && symbols.some(({ name, kind }) => kind === 'function' && MAIN.test(name));
    // The tree has no directives, so its first comment may stand far down the file.
    const top = source.text.split('\n', (root.firstNamedChild?.line ?? 1) - 1);
    const doc = top.some((line) => /^\s*#\s*include/.test(line)) ? undefined : fileDoc(root);
    return {
      symbols,
      imports: [
        ...includes.map((include) => importOf(root, include)),
        ...modules.map((line) => moduleImportOf(root, line)),
      ],
      ...measureTokens(code),
      uses: usesIn(code),
      ...(isCppHeader && { language: 'cpp' }),
      ...(tryCatch > 0 && { errors: { tryCatch } }),
      ...(hasMain && { hasMain }),
      ...(doc && { doc }),
      ...(brokenAt !== undefined && { errorLine: root.lineAt(brokenAt) }),
    };
  },
};
