// Module hooks that let Node load TypeScript. Types are checked by `npm run typecheck`, not here.
// tsx would wrap every closure to keep its name, which slows a search and breaks `page.evaluate`.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';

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
  const file = fileURLToPath(url);
  const { code } = await transform(fs.readFileSync(file), {
    loader: file.endsWith('x') ? 'tsx' : 'ts',
    target: 'es2023',
    sourcefile: file,
    sourcemap: 'inline',
    sourcesContent: false,
    tsconfigRaw: { compilerOptions },
  });
  return { format: 'module', source: code, shortCircuit: true };
}
