// What Maven and Gradle have in common.
import type { Package } from './survey.js';

/** The task of the first plugin in the table that the build applies. */
export function taskOf(plugins: string[], tasks: Record<string, string>): string | undefined {
  return Object.entries(tasks).find(([id]) => plugins.some((plugin) => plugin.includes(id)))?.[1];
}

export const isJvmLibrary = (own: Package): boolean =>
  !own.plugins?.some((id) => /boot|quarkus|application/.test(id)) &&
  !own.production.some((file) => file.facts.hasMain);

export const JVM_FORMATTER_PLUGIN = /spotless|ktlint|ktfmt|kotlinter|javaformat|google-java-format/;
