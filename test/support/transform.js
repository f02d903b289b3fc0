// Jest's TypeScript, by esbuild. Types are checked by `npm run typecheck`, not here.
import { transformSync } from 'esbuild';

const compilerOptions = {
  experimentalDecorators: true,
  useDefineForClassFields: false,
  verbatimModuleSyntax: true,
  jsx: 'react-jsx',
  jsxImportSource: 'preact',
};

export default {
  process(source, file) {
    return transformSync(source, {
      loader: file.endsWith('x') ? 'tsx' : 'ts',
      format: 'esm',
      target: 'es2023',
      sourcefile: file,
      sourcemap: 'inline',
      tsconfigRaw: { compilerOptions },
    });
  },
};
