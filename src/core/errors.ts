import { clip, isObject, show } from './support/check.js';
import type { Site } from './internals.js';
import { MAX_NAME_LENGTH, didYouMean, nearest } from './support/names.js';
import { isMethod, memberOf, namesOf } from './members.js';

/** Thrown where nothing answers to a name: by `send`, by `next`, and by a strict object. */
export class NoMethodError extends TypeError {
  override name = 'NoMethodError';

  constructor(
    message: string,
    /** The name that was asked for. */
    readonly method: string,
    /** Near names that do exist, nearest first. */
    readonly suggestions: readonly string[] = [],
  ) {
    super(message);
  }
}

/** Builds the error for a name that the rules at these sites did not answer. */
export function noMethod(
  receiver: unknown,
  name: string,
  sites: readonly Site[],
  purpose = '',
): NoMethodError {
  const object = Object(receiver) as object;
  const type: unknown = (typeof object === 'function' ? object : object.constructor)?.name;
  const label =
    sites[0]?.label?.name ?? (isObject(receiver) && typeof type === 'string' && type ? type : show(receiver));
  const start = `${label} has no method ${show(name)}${purpose}.`;
  if (name.length > MAX_NAME_LENGTH) {
    return new NoMethodError(`${start} The limit is ${MAX_NAME_LENGTH} characters.`, name);
  }
  // The rules that need a layer of their own only wrap or hide names.
  const rules = sites.flatMap((site) => site.chain.rules()).filter((rule) => !rule.layer);
  const members = namesOf(object);
  const offered = rules.flatMap((rule) => rule.names ?? rule.suggest?.(name, members) ?? []);
  const suggestions = nearest(name, [...members, ...offered])
    .filter((near) => !(near in Object.prototype) && isMethod(memberOf(object, near)?.value))
    .slice(0, 3);
  const tried = rules.map((rule) => rule.pattern).join(', ');
  return new NoMethodError(
    start + didYouMean(suggestions) + (tried && ` Tried: ${clip(tried, 300)}`),
    name,
    suggestions,
  );
}
