import fs from 'node:fs';
import { codegen } from '@graphql-codegen/core';
import * as documents from '@graphql-codegen/typed-document-node';
import * as schemaTypes from '@graphql-codegen/typescript';
import * as operationTypes from '@graphql-codegen/typescript-operations';
import { parse } from 'graphql';

const OUT = 'src/web/generated';

function readAll(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.graphql'))
    .sort()
    .map((file) => ({ file, text: fs.readFileSync(`${folder}/${file}`, 'utf8') }));
}

/** Types for the pages' operations. One that does not fit the schema fails the build. */
function typedOperations() {
  return codegen({
    filename: 'operations.ts',
    schema: parse(fs.readFileSync('schema/schema.graphql', 'utf8')),
    documents: readAll('src/web').map(({ file, text }) => ({
      location: file,
      document: parse(text),
    })),
    pluginMap: { schemaTypes, operationTypes, documents },
    plugins: [{ schemaTypes: {} }, { operationTypes: {} }, { documents: {} }],
    config: {
      // As text, so that the page needs no GraphQL library.
      documentMode: 'string',
      enumsAsTypes: true,
      useTypeImports: true,
      skipTypename: true,
      avoidOptionals: { field: true },
    },
  });
}

/** Writes what the pages take from schema/. */
export async function generate() {
  fs.mkdirSync(OUT, { recursive: true });
  // Marked as pure, so that a page's bundle leaves out the operations of the other.
  const operations = (await typedOperations()).replaceAll(
    '= new TypedDocumentString(',
    '= /* @__PURE__ */ new TypedDocumentString(',
  );
  fs.writeFileSync(`${OUT}/operations.ts`, operations);
  const examples = readAll('schema/examples').map(({ text }) => text);
  fs.writeFileSync(`${OUT}/examples.ts`, `export const EXAMPLES = ${JSON.stringify(examples)};\n`);
}
