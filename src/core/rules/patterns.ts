import type { CompiledPattern, Reading } from '../dispatch/model.js';
import { isReserved } from '../dispatch/reserved.js';
import { check } from '../support/check.js';
import { MAX_NAME_LENGTH } from '../support/name-cache.js';
import { tagOf } from '../support/reflect.js';
import type { Pattern } from '../types/rules.js';

const NO_GROUPS = /* @__PURE__ */ Object.freeze({});

/** Makes a match. It is frozen, because every call of that name shares it. */
export function matchOf(name: string, captures: string[] = [], groups?: object): Reading {
  return Object.freeze({
    name,
    captures: Object.freeze(captures),
    groups: groups ? Object.freeze({ ...groups }) : NO_GROUPS,
  });
}

/** Limits `read` to the names that an open-ended pattern may match. */
export function openEnded(
  read: CompiledPattern['match'],
  isExempt = isReserved,
): Omit<CompiledPattern, 'pattern'> {
  const match: CompiledPattern['match'] = (name) => {
    const readings = name.length > MAX_NAME_LENGTH ? [] : read(name);
    return readings.length > 0 && isExempt(name) ? [] : readings;
  };
  return { match, read, isExempt };
}

/** Compiles a pattern, given the names that it must leave alone if it is open-ended. */
export type Compiler = (isExempt?: (name: string) => boolean) => CompiledPattern;

/** The key under which a `template` brings its own compiler, so that only its users bundle that code. */
export const COMPILER = /* @__PURE__ */ Symbol.for('ghost-methods.compiler');

/** The literal texts and the placeholders' words, by turns. */
export function piecesOf(text: string): string[] {
  return text.split(/\{(\w+)\}/);
}

/** Compiles a regex, a template, a name or a list of names. */
export function compile(
  caller: string,
  pattern: Pattern,
  isExempt?: (name: string) => boolean,
): CompiledPattern {
  if (tagOf(pattern) === 'RegExp') {
    const own = (pattern as { [COMPILER]?: Compiler })[COMPILER];
    if (own) return own(isExempt);
    const regex = new RegExp(pattern as RegExp);
    const read: CompiledPattern['match'] = (name) => {
      regex.lastIndex = 0;
      const found = regex.exec(name);
      return found ? [matchOf(name, found.slice(1), found.groups)] : [];
    };
    return { pattern, ...openEnded(read, isExempt) };
  }
  const parts = typeof pattern === 'string' ? piecesOf(pattern) : [];
  if (parts.length > 1) {
    const keys = parts.filter((_, index) => index % 2 === 1);
    check(new Set(keys).size === keys.length, `${caller}: the pattern`, 'free of repeats', pattern);
    return { pattern, ...openEnded(templateReader(parts, keys), isExempt) };
  }
  const names = [pattern].flat() as string[];
  for (const name of names) {
    check(
      typeof name === 'string' && name !== '',
      `${caller}: the pattern`,
      'a RegExp, a string or an array of strings',
      name,
    );
  }
  return { pattern, names, match: (name) => (names.includes(name) ? [matchOf(name)] : []) };
}

// The parts are literals and keys by turns. Placing each literal as far right as it goes gives what a
// greedy regex would, with no backtracking.
function templateReader(parts: string[], keys: string[]): CompiledPattern['match'] {
  return (name) => {
    const last = parts[parts.length - 1];
    if (!name.startsWith(parts[0]) || !name.endsWith(last)) return [];
    const captures: string[] = [];
    let end = name.length - last.length;
    for (let index = parts.length - 3; index >= 0; index -= 2) {
      const literal = parts[index];
      const start = index === 0 ? 0 : name.lastIndexOf(literal, end - literal.length - 1);
      if (start < 0 || start + literal.length >= end) return [];
      captures.unshift(name.slice(start + literal.length, end));
      end = start;
    }
    return [matchOf(name, captures, Object.fromEntries(keys.map((key, index) => [key, captures[index]])))];
  };
}
