// A pattern with a dot in it is matched against the path. At each depth it comes to a rule about the last name.
import type { RawRule, Reading } from '../dispatch/model.js';
import { matchOf, piecesOf } from '../rules/patterns.js';

// Takes the place of a dot inside one name, which a placeholder may then take whole.
const INNER_DOT = '\0';

const escape = (name: string): string => name.replaceAll('.', INNER_DOT);
const unescape = (text: string): string => text.replaceAll(INNER_DOT, '.');

function isAboutPaths({ kind, pattern }: RawRule): boolean {
  return !kind.hasBase && [pattern].flat().some((text) => typeof text === 'string' && text.includes('.'));
}

function exactAt(rule: RawRule, given: readonly string[], path: readonly string[]): RawRule[] {
  const start = path.map((name) => `${name}.`).join('');
  // In a list, a name without a dot holds at every depth.
  const wholeNames = new Map(given.filter((whole) => !whole.includes('.')).map((whole) => [whole, whole]));
  for (const whole of given) {
    const name = whole.slice(start.length);
    // What is left may be one key with a dot in it, which a wrapper must not miss, but which no rule should add.
    if (whole.startsWith(start) && (rule.kind.effect !== 'adds' || !name.includes('.')))
      wholeNames.set(name, whole);
  }
  const match = (name: string): Reading[] => {
    const whole = wholeNames.get(name);
    return whole === undefined
      ? []
      : rule.match(whole).map(({ captures, groups }) => matchOf(name, [...captures], groups));
  };
  return wholeNames.size > 0 ? [{ ...rule, names: [...wholeNames.keys()], match }] : [];
}

function openAt(rule: RawRule, path: readonly string[]): RawRule[] {
  const segments = (rule.pattern as string).split('.');
  // With as many dots in the path as in the pattern, each placeholder is left with one segment.
  if (segments.length !== path.length + 1) return [];
  const read = (name: string): Reading[] =>
    rule.match([...path, name].map(escape).join('.')).map(({ captures, groups }) => {
      const named = Object.entries(groups).map(([key, text]) => [key, unescape(text)]);
      return matchOf(name, captures.map(unescape), Object.fromEntries(named) as object);
    });

  const last = segments[path.length];
  if (piecesOf(last).length === 1)
    return read(last).length > 0
      ? [{ ...rule, names: [last], match: (name) => (name === last ? read(name) : []), isExempt: undefined }]
      : [];
  return [{ ...rule, read, match: (name) => (rule.isExempt?.(name) ? [] : read(name)) }];
}

/** The rules for the names of the object at a path. */
export function rulesAt(rules: readonly RawRule[], path: readonly string[]): RawRule[] {
  return rules.flatMap((rule) => {
    if (!isAboutPaths(rule)) return [rule];
    return rule.names ? exactAt(rule, rule.names, path) : openAt(rule, path);
  });
}
