// Writes the published schemas from the code. Tests fail when they are out of date.
import { writeFileSync } from 'node:fs';
import { printSchema } from 'graphql';
import { createSchema } from '../src/graphql/schema.js';

writeFileSync('schema/schema.graphql', `${printSchema(createSchema())}\n`);
