// Names as nikic/php-parser resolves them, and the types of doc comments as PHPStan's parser reads them.
// Both libraries must be on PHP's include path, where Debian's php-parser and php-phpstan-phpdoc-parser put them.
import { askProgram, besideJudges } from './shared/programs.js';

export const languages = ['php'];
export const needs = ['php'];

export const judge = (root, files) =>
  askProgram('php', ['-d', 'memory_limit=-1', besideJudges('php-names.php')], root, files);
