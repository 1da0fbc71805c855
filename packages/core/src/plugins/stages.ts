/**
 * The order of the built-in plugins, whatever their order in the list. Those that decide which tags a page has come
 * before a user's plugins (stage 0), and those that need the page to be final come after.
 */
export const STAGES = {
  publicDir: -60,
  tags: -50,
  env: -40,
  preload: -30,
  exclude: -20,
  attributes: -10,
  inline: 100,
  integrity: 200,
  csp: 300,
  manifest: 100_000,
  check: 200_000,
} as const;
