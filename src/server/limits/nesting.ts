import { GraphQLError, Lexer, Source, TokenKind } from 'graphql';
import { HttpError } from '../errors.js';
import { limitExtensions, LIMITS } from './limits.js';

const STEPS: Partial<Record<TokenKind, number>> = {
  [TokenKind.BRACE_L]: 1,
  [TokenKind.BRACKET_L]: 1,
  [TokenKind.BRACE_R]: -1,
  [TokenKind.BRACKET_R]: -1,
};

/** The parser recurses at each bracket, and runs out of stack before it reaches the limit on tokens. */
export function checkNesting(query: unknown): void {
  if (typeof query !== 'string' || !hasManyBrackets(query) || !isTooDeep(query)) return;
  const message = `The query nests its brackets more than ${LIMITS.nesting} deep, which is the limit.`;
  throw new HttpError(400, message, limitExtensions('nesting', LIMITS.nesting));
}

/** Spares an ordinary query the lexer. */
function hasManyBrackets(query: string): boolean {
  let count = 0;
  for (const bracket of '{[') {
    for (let at = query.indexOf(bracket); at >= 0; at = query.indexOf(bracket, at + 1)) {
      if (++count > LIMITS.nesting) return true;
    }
  }
  return false;
}

function isTooDeep(query: string): boolean {
  const lexer = new Lexer(new Source(query));
  let depth = 0;
  try {
    for (let count = 0; count < LIMITS.tokens && lexer.token.kind !== TokenKind.EOF; count++) {
      depth += STEPS[lexer.advance().kind] ?? 0;
      if (depth > LIMITS.nesting) return true;
    }
  } catch (error) {
    // The parser stops at the same place, and reports it.
    if (!(error instanceof GraphQLError)) throw error;
  }
  return false;
}
