import fs from 'node:fs';
import path from 'node:path';

/** The licence text of every package that one of these bundled files comes from. */
export function licenceNotices(files) {
  const folders = files.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const notices = [...new Set([...new Set(folders)].map(noticeOf))].sort();
  return ['This page includes the following software.', ...notices].join(`\n\n${'-'.repeat(80)}\n`);
}

function noticeOf(folder) {
  const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const texts = fs
    .readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map(read);
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled but names no licence.`);
  const credit = author ? `, by ${author.name ?? author}` : '';
  return [`${name} ${version} (${license ?? 'see below'})${credit}`, ...texts].join('\n\n');
}
