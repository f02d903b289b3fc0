// A new database is unpacked from one that the build prepared: creating one takes six seconds.
// The file is gzip of one line of JSON, which lists the entries, and then the files' bytes in turn.
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';

export const TEMPLATE_FILE = 'dist/database/embedded/template.gz';

/** A folder has no size. */
type Entry = readonly [name: string, size: number | null];

export function packFolder(folder: string): Buffer {
  const contents: Buffer[] = [];
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  const entries = names.map((name): Entry => {
    const file = path.join(folder, name);
    const content = fs.statSync(file).isDirectory() ? null : fs.readFileSync(file);
    if (content) contents.push(content);
    return [name.replaceAll(path.sep, '/'), content && content.length];
  });
  return gzipSync(Buffer.concat([Buffer.from(`${JSON.stringify(entries)}\n`), ...contents]));
}

export function unpackFolder(packed: Buffer, folder: string): void {
  const bytes = gunzipSync(packed);
  let offset = bytes.indexOf('\n') + 1;
  fs.mkdirSync(folder);
  for (const [name, size] of JSON.parse(bytes.toString('utf8', 0, offset)) as Entry[]) {
    if (size === null) fs.mkdirSync(path.join(folder, name));
    else fs.writeFileSync(path.join(folder, name), bytes.subarray(offset, (offset += size)));
  }
}
