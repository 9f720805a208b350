// The part of Architecture for a folder of repositories.
import type { MemberRepository } from '../../../model/dna.js';
import { code } from '../../escape.js';
import { folderPurpose } from '../map/remarks.js';
import { folderName } from '../names.js';
import { type Block, list, more } from '../section.js';
import type { View } from '../view.js';

const PACKAGES_SHOWN = 2;
const ESSENTIAL_REPOSITORIES = 8;

export function repositories({ dna, purposeAt }: View): Block {
  const show = ({ path, packages, uses }: MemberRepository): string => {
    const names = [...packages.slice(0, PACKAGES_SHOWN).map(code), ...more(packages.length - PACKAGES_SHOWN)];
    const purpose = purposeAt.get(path);
    const facts = [
      purpose && folderPurpose(purpose),
      uses.length > 0 && `uses ${uses.map(folderName).join(', ')}`,
    ];
    return [
      folderName(path) + (names.length > 0 ? ` (${names.join(', ')})` : ''),
      facts.filter(Boolean).join('; '),
    ]
      .filter(Boolean)
      .join(' — ');
  };
  return list(
    'Repositories, each with its own history:',
    dna.repositories ?? [],
    (shown) => shown.map(show),
    {
      essential: ESSENTIAL_REPOSITORIES,
    },
  );
}
