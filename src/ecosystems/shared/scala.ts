// What sbt and Mill have in common.
import type { SourceFile } from '../../model/source-file.js';
import { type FormatTool, layoutAt, optionsIn } from './formatters.js';
import { classesOf } from './run-tests.js';

export const SCALAFMT: FormatTool = {
  name: 'scalafmt',
  files: ['.scalafmt.conf'],
  read: (path, survey) => layoutAt(optionsIn(path, survey), { width: 'maxColumn' }),
};

/** The full name of the class or object that each file of tests is named after. */
export function suitesOf(tests: readonly SourceFile[]): string[] | undefined {
  const names = tests.flatMap((test) => {
    const [name] = classesOf([test]) ?? [];
    const isTrait = test.facts.symbols.some((symbol) => symbol.name === name && symbol.kind === 'interface');
    return name && !isTrait ? [test.facts.namespace, name].filter(Boolean).join('.') : [];
  });
  return names.length === tests.length && names.every((name) => /^[\w.]+$/.test(name)) ? names : undefined;
}

/** The string that a setting is given, directly or through a `val`. `operator` is `:=` in sbt and `=` in Mill. */
export function settingOf(code: string, key: string, operator: string): string | undefined {
  const setting = new RegExp(String.raw`\b${key} *${operator}\s*(?:"+([^"$\n]*)"|([\w.]+) *[,)\n])`);
  const [, literal, holder] = setting.exec(code) ?? [];
  return literal ?? (holder && heldBy(code, holder));
}

export function heldBy(code: string, reference: string): string | undefined {
  const name = /\w*$/.exec(reference)?.[0];
  return new RegExp(String.raw`\bval ${name}(?:: *String)? *= *"([^"$\n]*)"`).exec(code)?.[1];
}
