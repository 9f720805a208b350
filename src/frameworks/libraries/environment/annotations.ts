// Variables that an annotation names: clap's arguments in Rust, and Spring's `@Value` on the JVM.
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { EnvFact } from '../../../model/system-facts.js';
import type { Reader } from '../../framework.js';
import { matchesInCode, textAfter } from '../../shared/calls.js';

function ofClap(root: SyntaxNode): EnvFact[] {
  return matchesInCode(root, /#\[(?:arg|clap|structopt)\(/g).flatMap(({ index }) => {
    const attribute = root.nodeAt(index).closest('attribute_item');
    const stated = attribute && /[(,]\s*env(?: = "(\w+)")?\s*[,)]/.exec(attribute.text);
    if (!stated) return [];
    const field = /^\s*(?:pub(?:\(\w+\))? )?(\w+):/.exec(textAfter(root, attribute.end))?.[1];
    const name = stated[1] ?? field?.toUpperCase();
    return name ? { name, line: attribute.line, hasDefault: attribute.text.includes('default_value') } : [];
  });
}

/** A key in lower case is a property, which may come from anywhere. */
function ofSpring(root: SyntaxNode): EnvFact[] {
  return matchesInCode(root, /@Value\("\\?\$\{([A-Z][A-Z\d_]+)([:}])/g).map(
    ({ 1: name = '', 2: next, index }) => ({
      name,
      line: root.lineAt(index),
      hasDefault: next === ':',
    }),
  );
}

export const read: Reader = ({ root, language }) => ({
  envVars: language === 'rust' ? ofClap(root) : ofSpring(root),
});
