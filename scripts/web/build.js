// Builds the configurator and the playground into dist/web.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { build } from 'esbuild';
import { generate } from './generate.js';
import { licenceNotices } from './licences.js';

process.chdir(path.join(import.meta.dirname, '../..'));

const OUT = 'dist/web';
const PAGES = ['configurator', 'playground'];

/** GraphiQL's style sheet embeds 350 kB of fonts. The system's own do as well. */
const withoutFonts = {
  name: 'without-fonts',
  setup(bundler) {
    bundler.onLoad({ filter: /node_modules.*\.css$/ }, (file) => ({
      contents: fs.readFileSync(file.path, 'utf8').replace(/@font-face\s*{[^}]*}/g, ''),
      loader: 'css',
    }));
  },
};

/** Writes a file under a name that changes with its content, and returns its relative address. */
function writeAsset(name, content) {
  const { name: stem, ext } = path.parse(name);
  const hash = createHash('sha256').update(content).digest('hex').slice(0, 8).toUpperCase();
  const address = `assets/${stem}-${hash}${ext}`;
  // Brotli's two highest levels would add seconds to every install.
  const params = { [zlib.constants.BROTLI_PARAM_QUALITY]: 9 };
  fs.writeFileSync(`${OUT}/${address}`, content);
  fs.writeFileSync(`${OUT}/${address}.gz`, zlib.gzipSync(content, { level: 9 }));
  fs.writeFileSync(`${OUT}/${address}.br`, zlib.brotliCompressSync(content, { params }));
  return address;
}

async function buildPage(page) {
  const { outputFiles, metafile } = await build({
    entryPoints: { [page]: `src/web/${page}/main.ts` },
    outdir: OUT,
    bundle: true,
    minify: true,
    // GraphiQL labels its icons with the names of their functions.
    keepNames: page === 'playground',
    format: 'esm',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"' },
    loader: { '.woff2': 'file' },
    plugins: [withoutFonts],
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  const addresses = {
    icon: writeAsset('icon.svg', fs.readFileSync('src/web/icon.svg')),
    licences: writeAsset(`${page}-licences.txt`, licenceNotices(Object.keys(metafile.inputs))),
  };
  for (const { path: file, contents } of outputFiles) {
    const { base, ext } = path.parse(file);
    // A font is compressed already, and has its hash from esbuild.
    if (ext === '.woff2') fs.writeFileSync(`${OUT}/assets/${base}`, contents);
    else addresses[ext.slice(1)] = writeAsset(base, contents);
  }
  const html = fs
    .readFileSync(`src/web/${page}/index.html`, 'utf8')
    .replace(/{{(\w+)}}/g, (placeholder, name) => addresses[name] ?? placeholder);
  fs.writeFileSync(`${OUT}/${page}.html`, html);
}

await generate();
fs.rmSync(OUT, { recursive: true, force: true });
fs.mkdirSync(`${OUT}/assets`, { recursive: true });
await Promise.all(PAGES.map(buildPage));
