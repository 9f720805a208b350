// The script of the HTML report. It runs in a browser, and scripts/page.js bundles it.
import { detailsPanel } from './details.js';
import { button, el } from './dom.js';
import { entitiesCard } from './entities.js';
import { modulesCard } from './modules.js';
import { riskCard } from './risk-table.js';
import { searchBox } from './search.js';
import { report } from './state.js';
import { treemapCard } from './treemap.js';

/** The page follows the system until this is pressed. */
function switchTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme
    ? style.colorScheme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
}

const title = el(
  'div',
  { class: 'title' },
  el('h1', {}, report.name),
  report.revision.length > 0 && el('span', { class: 'hint' }, report.revision.join(' · ')),
  report.description && el('p', {}, report.description),
);
const theme = button({ class: 'icon theme', 'aria-label': 'Switch between light and dark' }, switchTheme);

document.body.append(
  el('header', { class: 'top' }, title, searchBox(), theme),
  el(
    'div',
    { class: 'columns' },
    el('main', {}, treemapCard(), modulesCard(), entitiesCard(), riskCard()),
    detailsPanel(),
  ),
  el('footer', { class: 'hint' }, ['Made by code-dna.', ...report.caveats].join(' ')),
);
