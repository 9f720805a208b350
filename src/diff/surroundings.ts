// Variables and services that came and went.
import type { DnaOutput } from '../model/dna.js';
import { addedAndRemoved } from './side.js';
import type { DnaDiff, EnvVarChange } from './types.js';

const variablesOf = ({ envVars }: DnaOutput): EnvVarChange[] | undefined =>
  envVars?.map(({ name, hasDefault, readAt, listedIn }) => ({
    name,
    hasDefault,
    file: readAt[0]?.path ?? listedIn[0] ?? '',
    isListed: listedIn.length > 0,
  }));

const servicesOf = ({ services }: DnaOutput) => services?.map(({ name }) => name);

/** Nothing is told against a snapshot that could not record it. */
export function surroundingChanges(
  before: DnaOutput,
  after: DnaOutput,
): Pick<DnaDiff, 'envVarChanges' | 'serviceChanges'> {
  const [oldVariables, variables] = [before, after].map(variablesOf);
  const [oldServices, services] = [before, after].map(servicesOf);
  return {
    ...(oldVariables &&
      variables && { envVarChanges: addedAndRemoved(oldVariables, variables, ({ name }) => name) }),
    ...(oldServices && services && { serviceChanges: addedAndRemoved(oldServices, services) }),
  };
}
