// Writes the published schemas from the code. Tests fail when they are out of date.
import { writeFileSync } from 'node:fs';
import { printSchema } from 'graphql';
import { format, resolveConfig } from 'prettier';
import { catalogueJsonSchema } from './catalogue-schema.js';
import { createSchema } from '../src/graphql/schema.js';

writeFileSync('schema/schema.graphql', `${printSchema(createSchema())}\n`);

const filepath = 'schema/catalogue.schema.json';
const style = { ...(await resolveConfig(filepath)), filepath };
writeFileSync(filepath, await format(JSON.stringify(catalogueJsonSchema(), null, 2), style));
