// Splits names into words, and spells fields as they stand in names. The twin of names/words.ts.
import type { Characters, Digit } from '../../core/extension.js';

// A type cannot ask whether a character is a letter, so the separators are listed.
type Separator = Characters<' _-.,:;!?\'"`()[]{}<>/\\|@#$%^&*+=~°€£¥§·–—’'>;

type ClassOf<Letter extends string> = Letter extends Separator
  ? 'separator'
  : Letter extends Digit
    ? 'digit'
    : Letter extends Lowercase<Letter>
      ? Letter extends Uppercase<Letter>
        ? 'caseless'
        : 'small'
      : 'capital';

type Ended<Found extends string[], Word extends string> = Word extends '' ? Found : [...Found, Word];

/** The words of a text in lower case: `'findTop3By_URL'` gives `['find', 'top', '3', 'by', 'u', 'r', 'l']`. */
export type WordsOf<
  Text,
  Found extends string[] = [],
  Word extends string = '',
  Continues = never,
> = Text extends `${infer Letter}${infer Rest}`
  ? ClassOf<Letter> extends infer Class
    ? Class extends 'separator'
      ? WordsOf<Rest, Ended<Found, Word>>
      : Class extends Continues
        ? WordsOf<Rest, Found, `${Word}${Letter}`, Continues>
        : WordsOf<Rest, Ended<Found, Word>, Lowercase<Letter>, Class extends 'capital' ? 'small' : Class>
    : never
  : Ended<Found, Word>;

/** What fields are matched by, which is their letters and digits: `'Length (mm)'` gives `'lengthmm'`. */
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

/** A phrase as it stands inside a camelCase name: `'less_than'` gives `'LessThan'`. */
export type Pascal<Text extends string> = Text extends `${infer Head}_${infer Rest}`
  ? `${Capitalize<Head>}${Pascal<Rest>}`
  : Capitalize<Text>;

type Whitespace =
  Characters<'\t\n\v\f\r\u0085\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff'>;

// Where a word ends, given two letters: after the first in `aB`, and before it in `Ab`. A digit ends none.
type Boundary<Last extends string, Letter extends string> = Last extends ''
  ? 'none'
  : [ClassOf<Last>, ClassOf<Letter>] extends ['small' | 'caseless', 'capital' | 'caseless']
    ? 'after'
    : [ClassOf<Last>, ClassOf<Letter>] extends ['capital' | 'caseless', 'small' | 'caseless']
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

/** A field in snake_case: `'homeURLPath'` gives `'home_url_path'`. */
export type SnakeField<Field> = Field extends string ? Lowercase<Delimited<Field>> : never;

/** A field inside a camelCase name: `URL` gives `Url`, and without a style `URL` too. */
export type PascalField<Field, Style> = Field extends string
  ? Pascal<SnakeField<Field> | (Style extends undefined ? Delimited<Field> : never)>
  : never;
