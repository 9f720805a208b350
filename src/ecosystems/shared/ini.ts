/** Section → key → value, as in setup.cfg, tox.ini and .editorconfig. Keys before any section are under ''. */
export type Ini = Map<string, Map<string, string>>;

/** An indented line continues the value above it, unless the format has no such values. */
export function parseIni(text: string | undefined, { multiline = true } = {}): Ini {
  let section = new Map<string, string>();
  const sections: Ini = new Map([['', section]]);
  let key: string | undefined;
  for (const raw of (text ?? '').split(/\r?\n/)) {
    const line = raw.trim();
    if (line === '' || line.startsWith('#') || line.startsWith(';')) continue;
    if (multiline && key !== undefined && /^\s/.test(raw)) {
      section.set(key, `${section.get(key)}\n${line}`.trimStart());
    } else if (line.startsWith('[') && line.endsWith(']')) {
      const name = line.slice(1, -1);
      section = sections.get(name) ?? new Map();
      sections.set(name, section);
      key = undefined;
    } else {
      const split = line.search(/[=:]/);
      key = split < 0 ? undefined : line.slice(0, split).trim();
      if (key !== undefined) section.set(key, line.slice(split + 1).trim());
    }
  }
  return sections;
}
