export const MAX_PROMOTED_GHOSTS = 256;
export const MAX_AFFIXES = 100;
