import { noteMovement } from '../retry-offer';
import { AppFiles } from './app-files';

// Node, which tests the stores that import this, has no address.
const root = globalThis.location ? new URL('./', location.href).href : '';

export const pageFiles = new AppFiles(root, noteMovement);
