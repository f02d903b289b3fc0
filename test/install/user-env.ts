// A user's shell has none of the settings that `npm run` leaves behind.
export const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_(local_prefix|loglevel))|NODE_ENV|INIT_CWD)/.test(name),
  ),
);
