import { readdirSync } from 'node:fs';
import { graphql, type GraphQLSchema } from 'graphql';
import type { Context } from '../graphql/context.js';
import { packagePath, readPackageFile } from '../package-files.js';

/**
 * Runs the examples and drops their answers. Code that has never run is several times slower, and
 * the first client would hold the event loop for that long.
 */
export async function warmUp(schema: GraphQLSchema, contextValue: Context): Promise<void> {
  for (const name of readdirSync(packagePath('schema/examples'))) {
    await graphql({ schema, source: readPackageFile(`schema/examples/${name}`), contextValue });
  }
}
