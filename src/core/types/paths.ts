// What a list of rules comes to at one place under `deep`. Paths and places are tuples of names: `['chat', 'completions']`.
// As texts they could not share a union, where `${string}.list` would swallow `'a.b.list'`.
import type { IsLiteral } from 'type-fest';
import type { EffectOf } from './dynamic.js';
import type { Names, Rule } from './rules.js';

/** A text that `deep` reads as a path. */
export type Dotted = `${string}.${string}`;

/**
 * A pattern as the effects of `around` and `hide` note it for `deep`. With `string & {}` the literals survive, and yet
 * any two such rules have types that fit one variable. It is read as `Noted<Given>['pattern']` and uses no other type
 * of ours, so that a user's declaration file can write it out even where `Given` is generic.
 */
export interface Noted<Given> {
  pattern:
    | (Given extends { infer: infer Name } ? [Name] : Given extends RegExp ? never : Given)
    | readonly string[]
    | (string & {});
}

/** Keeps the names that are known in full. */
export type Exact<Name> = Name extends unknown ? (IsLiteral<Name> extends true ? Name : never) : never;

// One by one, or the `string` of one pattern would swallow the others.
type DottedNames<Given> = Given extends unknown ? Extract<Names<Given>, Dotted> : never;

/** The names with a dot in them that an effect is about: that of `hide(['a', 'b.c'])` gives `'b.c'`. */
export type DottedIn<Effect> = Effect extends { methods: infer Name } | { properties: infer Name }
  ? Extract<Name, Dotted>
  : Effect extends { declared: infer Shape }
    ? Extract<keyof Shape, Dotted>
    : DottedNames<Effect['pattern' & keyof Effect]>;

// A placeholder is `string`, and so takes any one name: `${string}.list` gives `[string, 'list']`.
type Split<Text> = Text extends `${infer First}.${infer Others}` ? [First, ...Split<Others>] : [Text];

/** The paths that some effects are about. */
export type PathsOf<Effect> = Effect extends unknown ? Split<DottedIn<Effect>> : never;

/** What is left of each path that leads through a place: `[string, 'posts', 'list']` at `['users']` gives `['posts', 'list']`. */
export type Rest<Path, Place> = Place extends [infer Name, ...infer Further]
  ? Path extends [infer First, ...infer Others]
    ? Name extends First
      ? Rest<Others, Further>
      : never
    : never
  : Path;

type Last<Path> = Path extends [infer Name] ? Name : never;

// The members of the object at a place that some names stand for. A name without a dot holds everywhere.
type NamesAt<Name, Place> = Name extends Dotted ? Last<Rest<Split<Name>, Place>> : Name;

type ShapeAt<Shape, Place> = [Extract<keyof Shape, Dotted>] extends [never]
  ? Shape
  : { [Name in keyof Shape as NamesAt<Name, Place> & PropertyKey]: Shape[Name] };

type EffectAt<Effect, Place> = Effect extends { hidden: infer Name }
  ? { hidden: Exclude<Name, Dotted> | Exact<NamesAt<DottedIn<Effect>, Place>> }
  : [DottedIn<Effect>] extends [never]
    ? Effect
    : {
        [Key in keyof Effect]: Key extends 'methods' | 'properties'
          ? NamesAt<Effect[Key], Place>
          : Key extends 'declared'
            ? ShapeAt<Effect[Key], Place>
            : Effect[Key];
      };

/** The rules as `dynamic` would take them for the object at a place: `hide('user.purge')` at `['user']` hides `'purge'`. */
export type RulesAt<Rules extends readonly unknown[], Place> = {
  [Index in keyof Rules]: Rule<never, EffectAt<EffectOf<Rules[Index]>, Place>>;
};
