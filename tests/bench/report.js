// What the measuring scripts share. They see the product only as its users do, through the built package.

export function filesOf(dna) {
  const flatten = (node) => (node.type === 'file' ? [node] : node.children.flatMap(flatten));
  return flatten(dna.skeleton.root);
}

export function percent(share, digits = 0) {
  return Number.isFinite(share) ? `${(share * 100).toFixed(digits)}%` : '–';
}

/** Prints rows of equal keys as a Markdown table. */
export function printTable(rows) {
  const columns = Object.keys(rows[0] ?? {});
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(
    ['', line(columns), line(columns.map(() => '---')), ...rows.map((row) => line(Object.values(row)))].join(
      '\n',
    ),
  );
}

export function refuse(message) {
  console.error(message);
  process.exit(2);
}

/** The risk score leaves these out by design. */
export const isTemplate = ({ language, path }) =>
  /^(angular|blade|erb|haml|jinja|mdx|twig)$/.test(language) || /\.(cshtml|jbuilder)$/.test(path);
