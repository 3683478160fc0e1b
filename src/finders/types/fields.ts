// The fields of a row type, and how they are spelled in names.
import type { KeysOfUnion } from 'type-fest';

/** The string keys of a row, from every member of a union. */
export type KeyOf<Row> = KeysOfUnion<Row> & string;

/** The type at a key or a dotted path. It is `undefined` in rows that lack it, and so for a misspelt one. */
export type TypeAt<Row, Path> = Row extends object
  ? Path extends keyof Row
    ? Row[Path]
    : Path extends `${infer Head extends keyof Row & string}.${infer Rest}`
      ? TypeAt<Row[Head], Rest>
      : undefined
  : undefined;

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;

// A type cannot ask whether a character is a letter, so the separators are listed.
type Separator = Characters<' _-.,:;!?\'"`()[]{}<>/\\|@#$%^&*+=~°€£¥§·–—’'>;

/** A decimal digit. */
export type Digit = Characters<'0123456789'>;

type KindOf<Letter extends string> = Letter extends Separator
  ? 'separator'
  : Letter extends Digit
    ? 'digit'
    : Letter extends Lowercase<Letter>
      ? Letter extends Uppercase<Letter>
        ? 'caseless'
        : 'small'
      : 'capital';

type Ended<Found extends string[], Word extends string> = Word extends '' ? Found : [...Found, Word];

/** The words of a text in lower case, as `wordsOf` finds them. */
export type WordsOf<
  Text,
  Found extends string[] = [],
  Word extends string = '',
  Continues = never,
> = Text extends `${infer Letter}${infer Rest}`
  ? KindOf<Letter> extends infer Kind
    ? Kind extends 'separator'
      ? WordsOf<Rest, Ended<Found, Word>>
      : Kind extends Continues
        ? WordsOf<Rest, Found, `${Word}${Letter}`, Continues>
        : WordsOf<Rest, Ended<Found, Word>, Lowercase<Letter>, Kind extends 'capital' ? 'small' : Kind>
    : never
  : Ended<Found, Word>;

/** The letters and digits of a text in lower case: what fields are matched by. */
export type Squashed<Text, Found extends string = ''> = Text extends `${infer Letter}${infer Rest}`
  ? Squashed<Rest, Letter extends Separator ? Found : `${Found}${Letter}`>
  : Lowercase<Found>;

type Spaced<Text, Found extends string = ''> = Text extends `${infer Letter}${infer Rest}`
  ? Spaced<Rest, `${Found}${Letter extends Separator ? '_' : Letter}`>
  : Found;

/** Whether a name starts in lower case, and has only words and the underscores between them. */
export type IsPlain<Name extends string> = Name extends Capitalize<Name> | `${string}_`
  ? false
  : Name extends Spaced<Name>
    ? true
    : false;

/** A phrase in snake_case as it stands inside a camelCase name. */
export type Pascal<Text extends string> = Text extends `${infer Head}_${infer Rest}`
  ? `${Capitalize<Head>}${Pascal<Rest>}`
  : Capitalize<Text>;

type Whitespace =
  Characters<'\t\n\v\f\r\u0085\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff'>;

// Where a word ends, given two letters: after the first in `aB`, and before it in `Ab`. A digit ends none.
type Boundary<Last extends string, Letter extends string> = Last extends ''
  ? 'none'
  : [KindOf<Last>, KindOf<Letter>] extends ['small' | 'caseless', 'capital' | 'caseless']
    ? 'after'
    : [KindOf<Last>, KindOf<Letter>] extends ['capital' | 'caseless', 'small' | 'caseless']
      ? 'before'
      : 'none';

type Glued<Found extends string, Word extends string> = '' extends Found | Word
  ? `${Found}${Word}`
  : `${Found}_${Word}`;

// A field with `_` between its words. `Last` is the letter that is held back until the next shows where it belongs.
type Delimited<
  Text,
  Found extends string = '',
  Word extends string = '',
  Last extends string = '',
> = Text extends `${infer Letter}${infer Rest}`
  ? Letter extends Separator | Whitespace
    ? Delimited<Rest, Glued<Found, `${Word}${Last}`>>
    : Boundary<Last, Letter> extends 'after'
      ? Delimited<Rest, Glued<Found, `${Word}${Last}`>, '', Letter>
      : Boundary<Last, Letter> extends 'before'
        ? Delimited<Rest, Glued<Found, Word>, Last, Letter>
        : Delimited<Rest, Found, `${Word}${Last}`, Letter>
  : Glued<Found, `${Word}${Last}`>;

/** A field in snake_case. */
export type SnakeField<Field> = Field extends string ? Lowercase<Delimited<Field>> : never;

/** A field inside a camelCase name: `URL` gives `Url`, and without a style `URL` too. */
export type PascalField<Field, Style> = Field extends string
  ? Pascal<SnakeField<Field> | (Style extends undefined ? Delimited<Field> : never)>
  : never;
