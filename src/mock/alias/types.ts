// The types that vitest-mock-extended and jest-mock-extended have in common.
// Neither they nor the entries import a type of the plain mocks: the build would move that to a file of its own, which
// a user's declarations cannot name.

/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type -- as in those packages */

type LooseFunction = (...args: any[]) => any;

/** What `configure` takes. */
export interface GlobalConfig {
  /** The keys for which no mock makes a spy. By default, only `then`. */
  ignoreProps?: PropertyKey[];
}

/** The settings of all mocks, those already made too. */
export type Configuration = {
  DEFAULT_CONFIG: GlobalConfig;
  configure: (config: GlobalConfig) => void;
  resetConfig: () => void;
};

/** The options of `mock`. */
export type MockOpts = {
  /** Makes each member a further mock. */
  deep?: boolean;
  /** Lets `JSON.stringify` show the values, where `toJSON` would be a spy. */
  useActualToJSON?: boolean;
  /** Answers every unstubbed call. */
  fallbackMockImplementation?: LooseFunction;
};

/** The options that `mockDeep` takes before the values. */
export type DeepOptions = { funcPropSupport?: true; fallbackMockImplementation?: LooseFunction | undefined };

/**
 * `WhileGeneric<{ id: number }>` is `never`. Inside `<T>(...) => mock<T>(values)` it takes anything, since the
 * compiler cannot tell there that another library's `DeepPartial<T>` is ours. It goes by the key's constraint, which
 * is `string`.
 */
type WhileGeneric<Type> = { [key: string]: unknown; known: never }[[Type] extends [unknown]
  ? 'known'
  : string];

type Whole = string | number | bigint | boolean | symbol | null | undefined | Date | RegExp | Function;

// `DeepPartial<{ rows: { id: number }[] }>` takes `{}` and `{ rows: [{}] }`, and all that ts-essentials' type does.
type DeepPartial<Type> = Type extends Whole
  ? Type
  : Type extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<Part<Key>, Part<Value>>
    : Type extends ReadonlySet<infer Item>
      ? ReadonlySet<Part<Item>>
      : Type extends Promise<infer Result>
        ? Promise<Part<Result>>
        : Type extends object
          ? { [Key in keyof Type]?: Part<Type[Key]> }
          : unknown;

type Part<Type> = DeepPartial<Type> | WhileGeneric<Type>;

/**
 * What `mock` takes, which is always the second branch. The compiler infers `Type` from the first. From a union it
 * would infer one member of NestJS's `string | symbol | Function`, and then refuse `useMocker(mock)`.
 */
export type Values<Type> = [Type, 0] extends [unknown, 1] ? DeepPartial<Type> : NoInfer<Part<Type>>;
