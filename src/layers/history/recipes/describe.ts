// A family and its steps, as the snapshot has them.
import { compareText } from '../../../model/collections.js';
import type { Recipe } from '../../../model/dna.js';
import { type Family, filesOf } from './families.js';
import type { Project } from './project.js';
import type { Step } from './readings.js';
import { hasSingular, spellOut } from './templates.js';

const MAX_EXAMPLES = 3;
/** In days: a feature is built in a few months, and a custom would have been followed again within a year. */
const BURST = { days: 120, overFor: 365 };

/** The best example took the most steps, did little else, and is recent. */
function examplesOf({ instances }: Family, steps: readonly Step[], { exists }: Project): Recipe['examples'] {
  return instances
    .map((instance, age) => ({
      instance,
      taken: steps.filter(({ ages }) => ages.includes(age)).length,
      noise: instance.changeset.files.size + age,
    }))
    .filter(({ instance, taken }) => taken > 0 && exists(instance.path))
    .sort((a, b) => b.taken - a.taken || a.noise - b.noise)
    .slice(0, MAX_EXAMPLES)
    .map(({ instance }) => {
      const commit = instance.changeset.files.get(filesOf(instance)[0] ?? '')?.commit;
      return { path: instance.path, ...(commit && { commit }) };
    });
}

function isBurst({ instances }: Family): boolean {
  const ages = instances.map(({ changeset }) => changeset.age ?? 0).sort((a, b) => a - b);
  // One straggler does not make a custom of it.
  const [, newest = 0] = ages;
  return newest > BURST.overFor && (ages.at(-1) ?? 0) - newest < BURST.days;
}

export function toRecipe(family: Family, steps: readonly Step[], project: Project): Recipe {
  const isPlural = steps.some(({ text }) => hasSingular(text));
  return {
    action: family.action,
    pattern: isPlural ? family.pattern.replace('<name>', '<names>') : family.pattern,
    basis: family.basis,
    count: family.instances.length,
    ...(isBurst(family) && { burst: true }),
    steps: steps
      .map(({ action, text, sightings, ages, judges }) => ({
        action,
        path: spellOut(text, sightings, isPlural),
        ...(sightings.every(({ path }) => project.kindOf(path) === 'generated') && { generated: true }),
        count: ages.length,
        outOf: judges.length,
      }))
      .sort((a, b) => compareText(a.action, b.action) || b.count - a.count || compareText(a.path, b.path)),
    examples: examplesOf(family, steps, project),
  };
}
