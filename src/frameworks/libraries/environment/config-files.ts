// Files that are not code, in which a framework fills in variables.

export interface EnvTemplate {
  files: RegExp;
  /** Global, with the group `name`, and `fallback` where the read has one. */
  read: RegExp;
}

export const ENV_TEMPLATES: EnvTemplate[] = [
  // Spring, Quarkus and Micronaut
  {
    files:
      /(?:^|\/)src\/main\/resources\/(?:config\/)?(?:application|bootstrap)[\w-]*\.(?:ya?ml|properties)$/,
    read: /\$\{(?<name>[A-Z][A-Z\d_]+)(?:\}|(?<fallback>:))/g,
  },
  // Play and Ktor
  {
    files: /(?:^|\/)(?:conf|src\/main\/resources)\/application\.conf$/,
    read: /\$\{(?<fallback>\?)?(?<name>[A-Z][A-Z\d_]+)\}/g,
  },
  // Rails
  {
    files: /(?:^|\/)config\/(?:database|cable|storage|cache|queue|sidekiq|secrets|settings)\.yml$/,
    read: /\bENV(?:\[|\.fetch\()["'](?<name>\w+)["'](?<fallback>,|\) ?\{|\](?:\.presence)? ?\|\|)?/g,
  },
  // Symfony
  {
    files: /(?:^|\/)config\/(?:packages\/)?[\w.-]+\.ya?ml$/,
    read: /%env\((?<fallback>default:)?(?:\w*:){0,4}(?<name>[A-Z][A-Z\d_]+)\)%/g,
  },
  // Prisma
  { files: /(?:^|\/)schema\.prisma$/, read: /\benv\("(?<name>\w+)"\)/g },
];
