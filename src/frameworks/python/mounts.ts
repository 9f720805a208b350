import type { ImportFact, MountFact } from '../../model/facts.js';

/** `import a.b` binds no single name, so a router reached as `a.b.router` is found through the import. */
export function throughImport(mount: MountFact, imports: readonly ImportFact[]): MountFact {
  const { target = '', ...rest } = mount;
  const specifier = target.slice(0, Math.max(0, target.lastIndexOf('.')));
  const isImported = specifier.includes('.') && imports.some((fact) => fact.names[0]?.as === specifier);
  return isImported ? { ...rest, specifier } : mount;
}
