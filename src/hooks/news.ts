/** One line for the agent. */
export interface News {
  /** The same for the same fact, so that it is told once. */
  key: string;
  text: string;
  /** The file that it asks to be changed. */
  path?: string;
}

const MOST_NAMED = 3;

export function listed(items: readonly string[]): string {
  const more = items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : '';
  return items.slice(0, MOST_NAMED).join(', ') + more;
}
