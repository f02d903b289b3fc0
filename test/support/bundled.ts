import { bundledCatalogue } from '../../src/index.js';

/** Every range that ships with the package. */
export const bundled = await bundledCatalogue();
