// Tells a request from a reply such as "yes, go on", before anything is analysed for it.

/** Words with which people steer a conversation. They say nothing of where in the code the work is. */
const SMALL_TALK = new Set(
  `a again agreed ahead all also alright and approved are as at be but by can carry changes commit continue cool correct could
  did do does done exactly fine first fix for from go going good got great hello hey hi how i if in is it just keep later
  let lets lgtm like looks makes me more much my next nice no nope not now of ok okay on one option or other perfect
  plan please proceed push rest right second sense should so sounds stop sure thank thanks that the them then these
  this those to too try undo up very wait was we well what why will with work worked works would yeah yep yes you
  your`.split(/\s+/),
);
/** A command of the agent's own, or a report that a background task sends as a prompt. */
const NOT_FROM_A_PERSON = /^\s*(\/[\w:-]+\s*$|<(task-notification|system-reminder|[\w-]*command[\w-]*)>)/;
/** Chores around the work, whose words would otherwise match code. */
const CHORE =
  /\b(?:(?:write|open|create|make|update) )?(?:an? |the )?(?:commit messages?|pull requests?|prs?|new branch)\b|\b(?:re-?)?run (?:all )?(?:the )?(?:tests?|linter|build)\b/g;
const IDENTIFIER = /[a-z][A-Z]|\w[_./]\w/;
/** Room for an issue with its stack trace. What is longer is a pasted log or file. */
export const PROMPT_CHARACTERS = 20_000;

export function isTask(prompt: string): boolean {
  const text = prompt.slice(0, PROMPT_CHARACTERS);
  if (NOT_FROM_A_PERSON.test(text)) return false;
  const words =
    text
      .toLowerCase()
      .replace(CHORE, '')
      .match(/\p{L}{2,}/gu) ?? [];
  return words.filter((word) => !SMALL_TALK.has(word)).length >= (IDENTIFIER.test(text) ? 1 : 2);
}
