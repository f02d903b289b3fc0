// Module hooks that let Node load TypeScript. Types are checked by `npm run typecheck`, not here.
// tsx would wrap every closure to keep its name, which slows a search and breaks `page.evaluate`.
import { hash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { transform, version } from 'esbuild';

const CACHE = path.join(import.meta.dirname, '../../../node_modules/.cache/pitchline-tests');
fs.mkdirSync(CACHE, { recursive: true });

const compilerOptions = {
  experimentalDecorators: true,
  useDefineForClassFields: false,
  verbatimModuleSyntax: true,
  jsx: 'react-jsx',
  jsxImportSource: 'preact',
};

const isTypeScript = (url) => url.startsWith('file:') && /\.tsx?$/.test(new URL(url).pathname);

/** TypeScript imports its own kind by the name that it has once built. */
export function resolve(specifier, context, next) {
  const { parentURL = '' } = context;
  if (!specifier.startsWith('.') || !isTypeScript(parentURL)) return next(specifier, context);
  const source = ['.ts', '.tsx']
    .map((ending) => new URL(specifier.replace(/\.js$/, ending), parentURL))
    .find((url) => fs.existsSync(url));
  return source ? { url: source.href, shortCircuit: true } : next(specifier, context);
}

export async function load(url, context, next) {
  if (!isTypeScript(url)) return next(url, context);
  return { format: 'module', source: await compile(fileURLToPath(url)), shortCircuit: true };
}

async function compile(file) {
  const source = fs.readFileSync(file, 'utf8');
  const options = {
    loader: file.endsWith('x') ? 'tsx' : 'ts',
    target: 'es2023',
    sourcefile: file,
    sourcemap: 'inline',
    sourcesContent: false,
    tsconfigRaw: { compilerOptions },
  };
  const cached = path.join(CACHE, hash('sha256', JSON.stringify([version, options, source])));
  if (!fs.existsSync(cached)) {
    // The other worker may be reading it.
    fs.writeFileSync(`${cached}.${process.pid}`, (await transform(source, options)).code);
    fs.renameSync(`${cached}.${process.pid}`, cached);
  }
  return fs.readFileSync(cached);
}
