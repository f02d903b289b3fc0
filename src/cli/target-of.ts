import type { Target } from './target.js';

/** Loads only the one that is used. */
export async function targetOf(url: string | undefined, env: NodeJS.ProcessEnv): Promise<Target> {
  return url === undefined
    ? (await import('./database-target.js')).databaseTarget(env)
    : (await import('./server-target.js')).serverTarget(url, env);
}
