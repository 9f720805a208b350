// Who made a commit: one name a person, by .mailmap and by their address, and none for a bot.
import type { Author } from '../../host/git/backend.js';
import { append, compareText, increment, memoize, reachableFrom, unique } from '../../model/collections.js';

/** `Name <email>`, then optionally the name and e-mail address that it replaces. */
const MAILMAP_LINE = /^(?!\s*#)([^<]*)<([^>]*)>(?:([^<#]*)<([^>]*)>)?/;

const BOT_NAME =
  /\[bot\]|[\s_-](ro)?bot$|^(bot|dependabot.*|renovate(bot)?|github[ -]actions?|greenkeeper.*|semantic-release.*|pre-commit-ci|imgbot(app)?|(hosted )?weblate|transifex.*|travis[ -]ci|gitlab[ -]ci)$/i;
const BOT_EMAIL = /\[bot\]|^(bot|actions?)@/i;

/** What git writes for someone who has set nothing up, and what a service writes for all its users. */
const NOBODYS_EMAIL = /^[^@]*$|^(no-?reply|none|nobody|unknown|root|devnull|you|user|git|admin)@/;
const NOBODYS_NAME = /^(unknown|root|admin(istrator)?|user|ubuntu|your name|\(no author\))$/i;
/** An address under more names than this is a team's. */
const MOST_NAMES = 3;

const keyOf = (name: string, email: string) => `${email}\0${name.trim()}`.toLowerCase();

function parseMailmap(text: string): Map<string, string> {
  const names = new Map<string, string>();
  for (const line of text.split('\n')) {
    const [, name = '', email = '', oldName = '', oldEmail = email] = MAILMAP_LINE.exec(line) ?? [];
    if (name.trim()) names.set(keyOf(oldName, oldEmail), name.trim());
  }
  return names;
}

/** Some people put their address where their name belongs. */
function withoutAddress(name: string): string {
  return name.replace(/@[^\s@]+\.[^\s@]+/g, '').trim() || 'unknown';
}

/** The name to credit, or nothing for a bot. */
export type NameOf = (author: Author) => string | undefined;

/** Name → the names that share an address with it. */
function aliasesAmong(people: readonly Author[]): Map<string, string[]> {
  const namesAt = new Map<string, string[]>();
  for (const { name, email } of people)
    if (!NOBODYS_EMAIL.test(email) && !NOBODYS_NAME.test(name)) append(namesAt, email, name);
  const aliases = new Map<string, string[]>();
  for (const names of Array.from(namesAt.values(), unique)) {
    if (names.length > MOST_NAMES) continue;
    for (const name of names) for (const other of names) append(aliases, name, other);
  }
  return aliases;
}

/** `authors` has an entry for each commit. Of one person's names, that in .mailmap is used, else the usual one. */
export function createNamer(mailmap: string, authors: readonly Author[]): NameOf {
  const mapped = parseMailmap(mailmap);
  const personAt = memoize((identity: string): Author | undefined => {
    const [own = '', email = ''] = identity.split('\0');
    const name = mapped.get(keyOf(own, email)) ?? mapped.get(keyOf('', email)) ?? own;
    if (BOT_NAME.test(name) || BOT_EMAIL.test(email)) return undefined;
    return { name: withoutAddress(name).normalize(), email: email.toLowerCase() };
  });
  const personOf = ({ name, email }: Author) => personAt(`${name}\0${email}`);

  const people = authors.flatMap((author) => personOf(author) ?? []);
  const commitsBy = new Map<string, number>();
  for (const { name } of people) increment(commitsBy, name);
  const aliases = aliasesAmong(unique(people));
  const chosen = new Set(mapped.values());
  const usualFirst = (a: string, b: string) =>
    (commitsBy.get(b) ?? 0) - (commitsBy.get(a) ?? 0) || compareText(a, b);
  const usualName = memoize((name: string) => {
    if (chosen.has(name)) return name;
    const names = [...reachableFrom(name, (each) => aliases.get(each) ?? [])].sort(usualFirst);
    return names.find((each) => chosen.has(each)) ?? names[0];
  });
  return (author) => {
    const person = personOf(author);
    return person && usualName(person.name);
  };
}
