// Every bound in the library. docs/limits.md gives them to users.

/** The longest name that a regex or a template is tried on. */
export const MAX_NAME_LENGTH = 1024;

/** The most entries in a cache that is keyed by name. */
export const MAX_CACHED_NAMES = 1024;

/** The most ghosts that become ordinary methods on one mixin or patched object. */
export const MAX_PROMOTED_GHOSTS = 256;

/** The most suffixes and prefixes that one look-up takes off a name. */
export const MAX_AFFIXES = 100;

/** How many results `memoize` holds per receiver and name, unless told otherwise. */
export const DEFAULT_MEMOIZED = 1000;

/** The longest argument of a text operator. Escaped, it fits SQLite's 50,000 bytes for a pattern. */
export const MAX_TEXT_LENGTH = 10_000;

/** The most values in one SQL statement: SQLite's limit, which is below PostgreSQL's. */
export const MAX_SQL_PARAMETERS = 32_766;
