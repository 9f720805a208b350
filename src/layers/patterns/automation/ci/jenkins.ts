// A Jenkinsfile is a program, of which only the shell steps that are written out are read.
import { type ManifestSource, withoutComments } from '../../../../ecosystems/shared/manifest.js';
import { type CiJob, MOST } from './job.js';

const FILE = 'Jenkinsfile';
const STAGE = /\bstage\s*\(\s*["']([^"'\n]*)["']/;
const SHELL_STEP = /\bsh[ (]+(?:script: *)?('''|"""|'|")(.*?)\1/gs;

/** Each stage is a job. One that changes its folder does not say plainly where its steps run. */
export function readJenkins({ documents }: ManifestSource): CiJob[] {
  const [, ...parts] = withoutComments(documents.text(FILE), '//').split(STAGE);
  return parts.slice(0, MOST.jobs * 2).flatMap((name, at) => {
    const body = at % 2 === 0 ? parts[at + 1] : undefined;
    if (body === undefined) return [];
    const setting = {
      directory: /\bdir\s*\(/.test(body) ? undefined : '',
      isConditional: /\b(?:when\s*\{|if\s*\()/.test(body),
      isPrivileged: /credentials/i.test(body),
    };
    const steps = Array.from(body.matchAll(SHELL_STEP), ([, , script = '']) => ({ script, ...setting }));
    return [{ source: FILE, name, steps: steps.slice(0, MOST.steps), services: [] }];
  });
}
