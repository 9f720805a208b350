// What a project needs around it to run: its variables and its services.
import type { Survey } from '../../../ecosystems/shared/survey.js';
import type { EnvVar, Service } from '../../../model/dna.js';
import { findEnvVars } from './env-vars.js';
import { ownDocuments } from './own-documents.js';
import { findServices } from './services.js';

export async function findSurroundings(survey: Survey): Promise<{ envVars: EnvVar[]; services: Service[] }> {
  const documents = ownDocuments(survey);
  return { envVars: await findEnvVars(survey, documents), services: await findServices(survey, documents) };
}
