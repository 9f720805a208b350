// A script's variables look like those of the environment, except where it provides for one being unset.
import { captures } from '../../../model/text.js';
import type { Reader } from '../../framework.js';
import { matchesInCode } from '../../shared/calls.js';

const GUARDED = /\$\{([A-Z][A-Z\d_]+):?(\?|[-=](?!\}))/g;
/** Other than from itself, as in `PORT=${PORT:-80}`. */
const ASSIGNED = /\b([A-Z][A-Z\d_]+)\+?=(?!"?\$\{\1\b)/g;
const OF_THE_SHELL = /^(?:BASH|ZSH|COMP)_|^(?:FUNCNAME|IFS|OPTARG|OSTYPE|REPLY|E?UID)$/;

export const read: Reader = ({ root }) => {
  const guarded = matchesInCode(root, GUARDED);
  const own = new Set(guarded.length > 0 ? captures(root.source, ASSIGNED) : []);
  return {
    envVars: guarded.flatMap(({ 1: name = '', 2: guard, index }) =>
      own.has(name) || OF_THE_SHELL.test(name)
        ? []
        : { name, line: root.lineAt(index), hasDefault: guard !== '?' },
    ),
  };
};
