import { databaseTarget } from './database-target.js';
import { serverTarget } from './server-target.js';
import type { Target } from './target.js';

export function targetOf(url: string | undefined, env: NodeJS.ProcessEnv): Target {
  return url === undefined ? databaseTarget(env) : serverTarget(url, env);
}
