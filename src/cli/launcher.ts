/** This command alone. With `&` after it, its shell is meant to end first. */
const OWN_SCRIPT = /^['"]?pitchline['"]?( [^&]*)?$/;

/**
 * npx and npm run a command in a shell, and pass a signal on to that shell only. Debian's then dies
 * and leaves its child running, so the child takes the loss of its parent for the signal.
 */
export function followLauncher(env: NodeJS.ProcessEnv): void {
  if (!OWN_SCRIPT.test(env.npm_lifecycle_script ?? '')) return;
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 100).unref();
}
