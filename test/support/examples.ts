import fs from 'node:fs';

const read = (file: string) => fs.readFileSync(file, 'utf8');

/** The playground's examples, as `[file, query]`. */
export const playgroundExamples = fs
  .readdirSync('schema/examples')
  .map((name) => [name, read(`schema/examples/${name}`)] as [string, string]);

/** The code blocks of one language in a Markdown file. */
export function codeBlocks(file: string, language: string): string[] {
  const blocks = read(file).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'));
  return [...blocks].map((match) => match[1]!);
}

/** The first example's answer, as worked out from the sheets. */
export const FIRST_ANSWER = [
  'ALPHA-LV-AT10-HF LINEAR 16 19',
  'ALPHA-LV-AT10-HF V 25 19',
  'ALPHA-LV-T5K6-ST LINEAR 50 33',
  'ALPHA-LV-T10K13-ST LINEAR 32 25',
  'ALPHA-LV-T10K13-ST V 50 25',
  'ALPHA-LV-T5K6-ST V 75 48',
];
export const FIRST_QUERY = playgroundExamples[0]![1];
