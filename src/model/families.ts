/** Languages that share their packages and their habits. A language that stands alone is its own family. */
export type Family = string;

const SHARED_FAMILIES: Record<string, Family> = {
  typescript: 'web',
  javascript: 'web',
  vue: 'web',
  svelte: 'web',
  astro: 'web',
  mdx: 'web',
  angular: 'web',
  erb: 'ruby',
  haml: 'ruby',
  blade: 'php',
  twig: 'php',
  jinja: 'python',
  razor: 'csharp',
  java: 'jvm',
  kotlin: 'jvm',
  scala: 'jvm',
  groovy: 'jvm',
  'f#': 'csharp',
  'visual basic': 'csharp',
  cpp: 'c',
};

export const familyOf = (language: string): Family => SHARED_FAMILIES[language] ?? language;
