// Asks the Ruby interpreter what each constant and each `require` means. Needs Ruby 3.1 or later.
import { askProgram, besideJudges } from './shared/programs.js';

export const languages = ['ruby'];
export const needs = ['ruby'];

export const judge = (root, files) =>
  askProgram('ruby', ['-W0', '--disable-gems', besideJudges('ruby-constants.rb')], root, files);
