// Rewrites what the grammar misreads. Every offset stays.
import { blank } from '../syntax/layout.js';

/** In `class A @Inject()(b: B)` it takes the parameters for more arguments of the annotation. */
const CONSTRUCTOR_ANNOTATION = /(\bclass +\w+(?:\[[^\n@]{0,200}\])?)(\s{0,80}@[\w.]+ ?\(\))/g;
/** The keyword takes its place, since the indent of a line has meaning. */
const MODIFIER = /\b(?:(?:private|protected)(?:\[\w+\])? (enum)|inline (given))\b/g;
/** Words that are keywords only in some places, used as names. */
const SOFT_KEYWORD = /\b(?:extension(?= =>|[.,)}])|end(?= [-+*/<>=]|\.))/g;
const LONE_SELF_TYPE = /(?<=\{ )\w+: [\w .]{1,200}=>(?= ?\})/g;
/** `{ implicit request: Request[A] =>`, which needs parentheses. A self type looks the same, and must stay. */
const TYPED_PARAMETER = /\{ (implicit )?(?!(?:this|self|outer):)(\w+: [\w .,[\]]{1,200}) =>/g;
const OPENS_TYPE = /\b(trait|class|object|extends|with)\b/;

export const prepare = (text: string): string =>
  text.replace(CONSTRUCTOR_ANNOTATION, (_, head, annotation) => head + blank(annotation));

export function repair(text: string): string {
  const repairLine = (line: string) =>
    OPENS_TYPE.test(line)
      ? line.replace(LONE_SELF_TYPE, blank)
      : line.replace(TYPED_PARAMETER, (_, modifier = '', parameter) => `{${blank(modifier)}(${parameter})=>`);
  return text
    .replace(SOFT_KEYWORD, (word) => `${word.slice(0, -1)}_`)
    .replace(MODIFIER, (whole, a, b) => (a ?? b).padEnd(whole.length))
    .split('\n')
    .map(repairLine)
    .join('\n');
}
