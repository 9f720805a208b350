// Context files that an agent does not read to their end.
import { sum } from '../../model/collections.js';
import { ancestorsOf, dirOf } from '../../model/paths.js';
import { formatNumber } from '../../model/text.js';
import type { CheckFinding } from '../finding.js';
import type { ContextFile } from './files.js';

type Limited = ContextFile['limits'][number] & { file: ContextFile };

const sizeOf = (text: string, { limit }: Limited): number =>
  limit.unit === 'bytes' ? Buffer.byteLength(text) : text.length;

/** Of the files in one folder the agent takes one: the first that it has a use for. */
function loadedIn(folder: string, { agent, limit }: Limited, all: Limited[]): Limited | undefined {
  const here = all.filter((each) => each.limit === limit && dirOf(each.path) === folder);
  const names = agent.loads.flat().map((name) => (folder === '' ? name : `${folder}/${name}`));
  return names.flatMap((name) => here.filter(({ path }) => path === name))[0];
}

function lineAt(room: number, own: Limited): number {
  let left = room;
  return (
    own.file.text.split('\n').findIndex((line) => {
      left -= sizeOf(line, own) + 1;
      return left < 0;
    }) + 1
  );
}

export function overLimits(files: readonly ContextFile[]): CheckFinding[] {
  const all = files.flatMap((file) => file.limits.map((each) => ({ ...each, file })));
  return all.flatMap((own) => {
    const { agent, limit, path, file } = own;
    if (limit.cumulative && loadedIn(dirOf(path), own, all) !== own) return [];
    const above = limit.cumulative
      ? ancestorsOf(path)
          .slice(1)
          .flatMap((folder) => loadedIn(folder, own, all) ?? [])
      : [];
    const used = sum(above, (each) => sizeOf(each.file.text, each));
    const total = used + sizeOf(file.text, own);
    // Where those above fill the limit alone, they are the ones to shorten.
    if (total <= limit.size || used > limit.size) return [];
    const company = above.length > 0 ? ` with ${above.map((each) => each.path).join(' and ')}` : '';
    const message = `${formatNumber(total)} ${limit.unit}${company}, and ${agent.name}'s limit of ${formatNumber(limit.size)} is passed on this line`;
    return {
      kind: 'over-limit',
      path: file.path,
      line: lineAt(limit.size - used, own),
      message,
      subject: agent.id,
    };
  });
}
