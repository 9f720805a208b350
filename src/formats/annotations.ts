// Workflow commands, which GitHub Actions shows beside the lines of a pull request.

export interface Annotation {
  /** From the top of the checkout. */
  file: string;
  line: number;
  title: string;
  message: string;
}

const escaped = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);

export function annotation({ message, ...properties }: Annotation): string {
  const listed = Object.entries(properties).map(
    ([key, value]) => `${key}=${escaped(String(value), /[%\r\n:,]/g)}`,
  );
  return `::error ${listed.join(',')}::${escaped(message, /[%\r\n]/g)}\n`;
}
