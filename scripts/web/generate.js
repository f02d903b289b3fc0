import fs from 'node:fs';

const OUT = 'src/web/generated';

function readAll(folder) {
  return fs
    .readdirSync(folder)
    .filter((file) => file.endsWith('.graphql'))
    .sort()
    .map((file) => ({ file, text: fs.readFileSync(`${folder}/${file}`, 'utf8') }));
}

/** Writes what the pages take from schema/. */
export async function generate() {
  fs.mkdirSync(OUT, { recursive: true });
  const examples = readAll('schema/examples').map(({ text }) => text);
  fs.writeFileSync(`${OUT}/examples.ts`, `export const EXAMPLES = ${JSON.stringify(examples)};\n`);
}
