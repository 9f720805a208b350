const TEMPLATE_LANGUAGES = new Set(['angular', 'blade', 'erb', 'haml', 'jinja', 'mdx', 'twig']);
/** Views in a language that has other files too. A `.razor` file is a component with code of its own. */
const VIEW = /\.(cshtml|jbuilder)$/;

/**
 * A file that is mostly text or markup. It has edges and uses like any other, but comes by the hundred, and so has
 * no say in a project's languages, conventions and risk, nor a place in the map of a short brief.
 */
export const isTemplate = ({ language = '', path }: { language?: string; path: string }): boolean =>
  TEMPLATE_LANGUAGES.has(language) || ((language === 'razor' || language === 'ruby') && VIEW.test(path));
