// The types that an annotation or a list of bases names, and the declarations behind them.
import type { Origin, Origins } from '../../layers/skeleton/origins.js';
import type { SymbolFact } from '../../model/facts.js';
import { baseOf, dirOf } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';
import { lastPart } from '../../model/text.js';

/** Wrappers whose members are those of what they hold. */
const SEE_THROUGH = /\b(Promise|Future|Readonly|Optional|Box|Arc|Rc|(unique|shared)_ptr)\s*[<[]/g;

/** Without type arguments, and with their qualifiers: `flask.Flask`. */
export function namesIn(text: string): string[] {
  let bare = text;
  for (let last = ''; bare !== last; )
    [last, bare] = [bare, bare.replace(/<[^<>]*>|\[[^[\]]*\]|\{[^{}]*\}/g, '')];
  return bare.replace(/::|\\/g, '.').match(/[\w$]+(\.[\w$]+)*/g) ?? [];
}

/** The types whose members a value with this annotation has. */
export function typesIn(annotation: string): string[] {
  return annotation.includes('[]') ? [] : namesIn(annotation.replace(SEE_THROUGH, ' '));
}

/** What a type of the file extends, implements, embeds or mixes in. */
export function basesOf(symbol: SymbolFact, file: SourceFile | undefined): string[] {
  const { types = [], scopes = [] } = file?.facts ?? {};
  return [
    ...namesIn(symbol.signature ?? ''),
    ...types.flatMap(([each, type]) => (each === `${symbol.name}.` ? type : [])),
    ...scopes.flatMap(({ nesting, mixins }) =>
      lastPart(nesting[0] ?? '', '::') === symbol.name ? mixins.flatMap(namesIn) : [],
    ),
  ];
}

/** Follows the qualifier where it is a bound module. Languages that need no import link by the last part. */
export function originOfType(origins: Origins, path: string, name: string): Origin | undefined {
  const [first = '', ...rest] = name.split('.');
  let origin = origins.ofLocal(path, first);
  if (rest.length > 0 && (!origin || origin.symbol)) {
    const last = origins.ofLocal(path, lastPart(name));
    // Many Go packages have a `Client` and a `New`.
    return last?.path.endsWith('.go') && baseOf(dirOf(last.path)) !== first && dirOf(last.path) !== ''
      ? undefined
      : last;
  }
  for (const part of rest) origin = origin && origins.ofExport(origin.path, part);
  return origin;
}
