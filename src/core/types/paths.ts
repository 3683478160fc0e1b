// What a list of rules comes to at one place under `deep`. Paths and places are tuples of names: `['chat', 'completions']`.
// As texts they could not share a union, where `${string}.list` would swallow `'a.b.list'`.
import type { IsLiteral } from 'type-fest';
import type { EffectOf } from './dynamic.js';
import type { Names, Rule } from './rules.js';

/** A text that `deep` reads as a path. */
export type Dotted = `${string}.${string}`;

/**
 * The names of a pattern, as the effects of `around` and `hide` note them for `deep`. With `string & {}` the literals
 * survive, and yet any two such rules have types that fit one variable.
 */
export type Noted<Given> = (Names<Given> & string) | (string & {});

/** Keeps the names that are known in full. */
export type Exact<Name> = Name extends unknown ? (IsLiteral<Name> extends true ? Name : never) : never;

/** The patterns with a dot in them that an effect is about. */
export type DottedIn<Effect> = Extract<
  Effect extends { methods: infer Name } | { properties: infer Name }
    ? Name
    : Effect extends { declared: infer Shape }
      ? keyof Shape
      : Effect['names' & keyof Effect],
  Dotted
>;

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
