import { shown } from '../../catalogue/validation/text.js';
import { lineAt } from '../decode.js';
import type { Budget } from '../limits.js';
import { UnreadableError } from '../problems.js';

const DEEPEST = 20;

/** JSON.parse alone names no line, has no bounds, and drops the first of two equal keys. */
export async function parseJson(text: string, budget: Budget): Promise<unknown> {
  const { visit, printParseErrorCode } = await import('jsonc-parser');
  const refuse = (message: string, offset: number): never => {
    throw new UnreadableError(message, { row: lineAt(text, offset) });
  };
  const keysByDepth: Set<string>[] = [];
  const enter = (offset: number): void => {
    budget.spend('rows', 1);
    if (keysByDepth.push(new Set()) > DEEPEST) refuse('The JSON is nested too deeply.', offset);
  };
  const leave = (): void => void keysByDepth.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onLiteralValue: () => budget.spend('cells', 1),
      onObjectProperty: (key, offset) => {
        const keys = keysByDepth.at(-1);
        if (keys?.has(key)) refuse(`The key ${shown(key)} stands twice in one object.`, offset);
        keys?.add(key);
      },
      onError: (code, offset, length) => {
        const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
        const found = text.slice(offset, offset + length);
        const where = found ? `at ${shown(found)}` : 'at the end of the file';
        const isAfterComma = /^[}\]]/.test(found) && text.slice(0, offset).trimEnd().endsWith(',');
        const words = isAfterComma ? 'a comma after the last item' : cause.toLowerCase();
        refuse(`This is not valid JSON: ${words}, ${where}.`, offset);
      },
    },
    { disallowComments: true },
  );
  try {
    return JSON.parse(text);
  } catch {
    throw new UnreadableError('This is not valid JSON.');
  }
}
