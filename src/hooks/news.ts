/** One line for the agent. */
export interface News {
  /** The same for the same fact, so that it is told once. */
  key: string;
  text: string;
}

const MOST_NAMED = 3;

export function listed(items: readonly string[], most = MOST_NAMED): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}
