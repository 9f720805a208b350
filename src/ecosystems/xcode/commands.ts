import type { Command } from '../../model/dna.js';
import { commandsIn, shellWord } from '../shared/commands.js';
import type { Survey } from '../shared/survey.js';
import { swiftCheckers, xcodebuild } from '../swift/commands.js';

const XCODE_FILE = /^([^/]+\.(?:xcworkspace|xcodeproj))\/(?:contents\.xcworkspacedata|project\.pbxproj)$/;

/** An application that Xcode builds, which has no manifest at its root. */
export function xcodeCommands(survey: Survey): Command[] {
  const sources = survey.files.filter(({ language }) => language === 'swift');
  if (sources.length === 0 || survey.tree.has('Package.swift')) return [];
  const found = survey.tree.paths.flatMap((path) => XCODE_FILE.exec(path)?.[1] ?? []);
  const workspace = found.find((name) => name.endsWith('.xcworkspace'));
  const container = workspace ?? found[0];
  if (!container) return [];
  const hasTests = sources.some(({ category }) => category === 'test');
  return commandsIn('', container, {
    install: survey.tree.has('Podfile') && 'pod install',
    ...xcodebuild(` ${workspace ? '-workspace' : '-project'} ${shellWord(container)}`, hasTests),
    ...swiftCheckers('', survey),
  });
}
