// The fields of a row type, and how they are spelled in names.
import type { KeysOfUnion, Words } from 'type-fest';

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

type Joined<List, Glue extends string, Found extends string = ''> = List extends [
  infer First extends string,
  ...infer Rest,
]
  ? Joined<Rest, Glue, Found extends '' ? First : `${Found}${Glue}${First}`>
  : Found;

/** A phrase in snake_case as it stands inside a camelCase name. */
export type Pascal<Text extends string> = Text extends `${infer Head}_${infer Rest}`
  ? `${Capitalize<Head>}${Pascal<Rest>}`
  : Capitalize<Text>;

type Delimited<Field> = Joined<Words<Spaced<Field>, { splitOnNumbers: false }>, '_'>;

/** A field in snake_case. */
export type SnakeField<Field> = Field extends string ? Lowercase<Delimited<Field>> : never;

/** A field inside a camelCase name: `URL` gives `Url` and `URL`. */
export type PascalField<Field> = Field extends string ? Pascal<SnakeField<Field> | Delimited<Field>> : never;
