const registryUses = [
  ['tokenIdxToClass[tokenShortNameIdx] = currTokType;', ''],
  // A token's key in the registry is its number.
  ['tokenIdxToClass[key].tokenTypeIdx', 'Number(key)'],
];

/** A Vite plugin that drops Chevrotain's registry of tokens, which keeps those of every HyperFormula for ever. */
export const noTokenRegistry = {
  name: 'no-token-registry',
  transform: {
    filter: { id: /chevrotain[\\/]lib_esm[\\/]src[\\/]scan[\\/]tokens\.js$/ },
    handler: (source) =>
      registryUses.reduce((code, [use, replacement]) => {
        if (!code.includes(use)) throw new Error(`Chevrotain has changed: it no longer has "${use}".`);
        return code.replace(use, replacement);
      }, source),
  },
};
