import type { CompiledPattern, Traits } from '../../dispatch/model.js';
import { check, checkNoOptions } from '../../support/check.js';
import { tagOf } from '../../support/reflect.js';
import type { Template, TemplateValues, ValuesFor } from '../../types/template.js';
import { type Compiler, COMPILER, openEnded } from '../patterns.js';
import { collisionIn } from './collision.js';
import { isClosed, literal, type Part, partsOf, speltTwice } from './parts.js';
import { readerOf } from './read.js';
import { listed, neighbours } from './spell.js';

function checkNames(parts: readonly Part[]): void {
  const canBeEmpty = parts.every(({ spellings }) => spellings?.has(''));
  check(!canBeEmpty, 'template: each name', 'a string that is not empty', '');
  // Beside an open placeholder the longest value wins, so there only the same text on both sides is a clash.
  const collision = collisionIn(parts.map((part) => (isClosed(part) ? part : literal(`{${part.key}}`))));
  if (collision !== undefined) throw speltTwice(collision);
}

function compilerFor(text: string, parts: readonly Part[]): Compiler {
  const match = readerOf(parts);
  if (!parts.every(isClosed)) return (isExempt) => ({ pattern: text, parts, ...openEnded(match, isExempt) });
  const exact: CompiledPattern & Traits = {
    pattern: text,
    parts,
    match,
    names: listed(parts),
    suggest: (wrong) => neighbours(parts, wrong),
  };
  return () => exact;
}

function sourceOf({ key, spellings }: Part): string {
  if (!spellings) return '([^]+)';
  const escaped = Array.from(spellings.keys(), (text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  if (key === undefined) return escaped[0];
  return escaped.length > 0 ? `(${escaped.join('|')})` : '([])';
}

/**
 * A pattern whose placeholders range over the strings of a list or the keys of an object. `{event}` stands for a
 * value of `event` as it is, and `{Event}` for it capitalised. A placeholder without values stays open-ended.
 *
 * @example
 * ```ts
 * import { dynamic, rule, template } from 'ghost-methods';
 *
 * const user = dynamic({ role: 'admin' }, [
 *   rule(template('is{Role}', { role: ['admin', 'guest'] }), ({ self, groups }) => self.role === groups.role),
 * ]);
 * console.log(user.isAdmin(), user.isGuest()); // => true false
 * ```
 */
export function template<const Text extends string, const Values extends TemplateValues>(
  text: Text,
  values: Values & NoInfer<ValuesFor<Text, Values>>,
): Template<Text, Values>;
export function template(text: string, values: Record<string, unknown>, options?: unknown): RegExp {
  checkNoOptions('template', options);
  check(typeof text === 'string', 'template: the text', 'a string', text);
  check(tagOf(values) === 'Object', 'template: the values', 'an object', values);
  const parts = partsOf(text, values);
  checkNames(parts);
  // A regex for the same names, so that it is a `Pattern` to all code that takes one. Rules do not run it.
  const regex = new RegExp(`^${parts.map(sourceOf).join('')}$`);
  return Object.defineProperty(regex, COMPILER, { value: compilerFor(text, parts) });
}
