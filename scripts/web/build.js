// Builds the configurator, the upkeep page and the playground into dist/web.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { build } from 'esbuild';
import { generate } from './generate.js';
import { licenceNotices } from './licences.js';

process.chdir(path.join(import.meta.dirname, '../..'));

const OUT = 'dist/web';
const PAGES = ['configurator', 'upkeep', 'playground'];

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

/** Writes a file beside its compressed copies, and returns its relative address. */
function writeAsset(name, content) {
  const address = `assets/${name}`;
  fs.writeFileSync(`${OUT}/${address}`, content);
  // A font is compressed already.
  if (name.endsWith('.woff2')) return address;
  // Brotli's two highest levels would add seconds to every install.
  const params = { [zlib.constants.BROTLI_PARAM_QUALITY]: 9 };
  fs.writeFileSync(`${OUT}/${address}.gz`, zlib.gzipSync(content, { level: 9 }));
  fs.writeFileSync(`${OUT}/${address}.br`, zlib.brotliCompressSync(content, { params }));
  return address;
}

/** For a file that esbuild does not name: the name changes with the content, as its names do. */
function writeHashed(name, content) {
  const { name: stem, ext } = path.parse(name);
  const hash = createHash('sha256').update(content).digest('hex').slice(0, 8).toUpperCase();
  return writeAsset(`${stem}-${hash}${ext}`, content);
}

/** The scripts that one needs before it can run, so that the page can ask for all at once. */
function importsOf(file, outputs) {
  const direct = outputs[file].imports.filter(({ kind }) => kind === 'import-statement');
  return [...new Set(direct.flatMap((each) => [each.path, ...importsOf(each.path, outputs)]))];
}

async function buildPage(page) {
  const entry = `src/web/${page}/main.ts`;
  const { outputFiles, metafile } = await build({
    entryPoints: { [page]: entry },
    outdir: `${OUT}/assets`,
    entryNames: '[name]-[hash]',
    chunkNames: `${page}-[name]-[hash]`,
    // Each import() becomes a file of its own. GraphiQL would need all of its many at once.
    splitting: page !== 'playground',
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
  const { inputs, outputs } = metafile;
  const [script, { cssBundle }] = Object.entries(outputs).find(
    ([, { entryPoint }]) => entryPoint === entry,
  );
  for (const { path: file, contents } of outputFiles) {
    const name = path.basename(file);
    // The page's own style sheet holds the styles of its import()s too.
    if (!name.endsWith('.css') || name === path.basename(cssBundle)) writeAsset(name, contents);
  }
  const addressOf = (file) => `assets/${path.basename(file)}`;
  const addresses = {
    icon: writeHashed('icon.svg', fs.readFileSync('src/web/icon.svg')),
    licences: writeHashed(`${page}-licences.txt`, licenceNotices(Object.keys(inputs))),
    js: addressOf(script),
    css: addressOf(cssBundle),
    preloads: importsOf(script, outputs)
      .map((file) => `<link rel="modulepreload" href="${addressOf(file)}" />`)
      .join(''),
  };
  const html = fs
    .readFileSync(`src/web/${page}/index.html`, 'utf8')
    .replace(
      /(?:<!-- )?{{(\w+)}}(?: -->)?/g,
      (placeholder, name) => addresses[name] ?? placeholder,
    );
  fs.writeFileSync(`${OUT}/${page}.html`, html);
}

await generate();
fs.rmSync(OUT, { recursive: true, force: true });
fs.mkdirSync(`${OUT}/assets`, { recursive: true });
await Promise.all(PAGES.map(buildPage));
