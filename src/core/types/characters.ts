// What the compiler can tell about single characters.

/** The characters of a text, as a union: `'abc'` gives `'a' | 'b' | 'c'`. */
export type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;

/** A decimal digit. */
export type Digit = Characters<'0123456789'>;
