// Words for the compiler's errors. It prints only types, so each of these puts a sentence in one.

/** Asks nothing of a value, and shows `Text` in any error about the type that it is joined to. */
export type Hint<Text> = { readonly '~hint'?: Text };

/** As `Hint`, for a union. No value fits it. In an intersection, a function's parameters are checked less strictly. */
export type Instead<Text> = { readonly '~instead': Text };

/** For a handler whose first parameter is not the call. */
export type CallFirst =
  'A handler takes the call first: (call, ...args). Call a maker such as memoize() to get one';

/** A rule fits this, since its signature returns `never`. A handler fails by its result, which shows the sentence. */
export type NotAHandler = (this: never, ...args: never) => 'A handler goes inside around, suffix or prefix';

/** A list fits this. One rule fails by its `'~rule'`, which shows the sentence. */
export type NotOneRule = { readonly '~rule'?: 'Rules go in a list, even one: [rule(…)]' };
