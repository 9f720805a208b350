// Starts a worker thread, whose work is in src/reading/pool/worker.ts.
import { loadBundle } from './bundles.js';

loadBundle('parser');
