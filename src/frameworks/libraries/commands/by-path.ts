/** Files that are a command by where they lie. The first group is its name. */
export const COMMAND_FILES: { folder: string; pattern: RegExp; program: string }[] = [
  {
    folder: 'management/commands/',
    pattern: /\bmanagement\/commands\/([a-z]\w*)\.py$/,
    program: 'manage.py',
  },
];
