// The hard types one by one, with the examples of their comments.
import type { AsyncSource, Source } from 'ghost-methods/finders';
import { expectTypeOf, test } from 'vitest';
import type { Applicable, ArgumentsOf } from '../../../src/finders/types/arguments.js';
import type { ContextOf, FieldsOf, RowOf, TypeAt } from '../../../src/finders/types/context.js';
import type {
  ConditionKey,
  NamesFor,
  OrderedNames,
  OrderKey,
  Spelled,
} from '../../../src/finders/types/inferred-names.js';
import type { Inferred, Listed, Loose, ResultOf } from '../../../src/finders/types/methods.js';
import type { Openings, Parsed } from '../../../src/finders/types/parser.js';
import type {
  IsPlain,
  Pascal,
  PascalField,
  SnakeField,
  Squashed,
  WordsOf,
} from '../../../src/finders/types/words.js';

type None = Record<never, never>;
type User = { id: number; age: number };
type Camel<Row> = ContextOf<Row[], never, None, 'camel', None>;

test('words', () => {
  expectTypeOf<WordsOf<'findTop3By_URL'>>().toEqualTypeOf<['find', 'top', '3', 'by', 'u', 'r', 'l']>();
  expectTypeOf<WordsOf<'by이름And'>>().toEqualTypeOf<['by', '이름', 'and']>();
  expectTypeOf<Squashed<'Length (mm)'>>().toEqualTypeOf<'lengthmm'>();
  expectTypeOf<[IsPlain<'find_by'>, IsPlain<'Find'>, IsPlain<'a_'>, IsPlain<'a-b'>]>().toEqualTypeOf<
    [true, false, false, false]
  >();
});

test('spellings', () => {
  expectTypeOf<Pascal<'less_than'>>().toEqualTypeOf<'LessThan'>();
  expectTypeOf<SnakeField<'homeURLPath' | '_id' | 'a.b2'>>().toEqualTypeOf<'home_url_path' | 'id' | 'a_b2'>();
  expectTypeOf<[PascalField<'URL', 'camel'>, PascalField<'URL', undefined>]>().toEqualTypeOf<
    ['Url', 'Url' | 'URL']
  >();
  expectTypeOf<Spelled<'find_all', 'camel'>>().toEqualTypeOf<'findAll'>();
  expectTypeOf<Spelled<'find_all', undefined>>().toEqualTypeOf<'findAll' | 'find_all'>();
});

test('the context', () => {
  expectTypeOf<TypeAt<{ maker: { city: string } | null }, 'maker.city'>>().toEqualTypeOf<
    string | undefined
  >();
  expectTypeOf<RowOf<() => Source<User>>>().toEqualTypeOf<User>();
  expectTypeOf<FieldsOf<User[], 'id', { key: 'id' }, { size: 1 }>>().toEqualTypeOf<{
    id: number;
    key: number;
    size: 1;
  }>();
  expectTypeOf<ContextOf<AsyncSource<User, Uint8Array>, 'id', None, 'snake', None>>().toEqualTypeOf<{
    row: User;
    fields: { id: number };
    style: 'snake';
    async: true;
    own: Uint8Array;
  }>();
});

test('the parser', () => {
  expectTypeOf<Openings<'not_in'>>().toEqualTypeOf<'not' | 'not_in'>();
  expectTypeOf<Parsed<'findByAgeBetweenOrNameIgnoreCase', { age: number; name: string }>>().toEqualTypeOf<
    [[number, 'range', false], [string, 'value', true]]
  >();
  type Checks = { check: 1; checkIn: 2 };
  expectTypeOf<Parsed<'find_by_check_in', Checks>>().toEqualTypeOf<[[2, 'value', false]]>();
  expectTypeOf<Parsed<'check_not_in', Checks, 'condition', 'joint'>>().toEqualTypeOf<[[1, 'list', false]]>();
  expectTypeOf<Parsed<'find_by_check_and', Checks>>().toBeNever();
});

test('arguments', () => {
  expectTypeOf<Applicable<boolean, never>>().toEqualTypeOf<'value' | 'list' | 'nothing' | 'flag'>();
  expectTypeOf<Applicable<string[], never>>().toEqualTypeOf<'value' | 'list' | 'nothing' | 'part'>();
  expectTypeOf<ArgumentsOf<[[number, 'range', false], ['a' | null, 'value', false]], never>>().toEqualTypeOf<
    [low: number, high: number, value: 'a' | null]
  >();
});

test('the names that are inferred', () => {
  type Tail = '' | 'Not' | 'In' | 'NotIn' | 'Null' | 'NotNull' | 'True' | 'False';
  expectTypeOf<NamesFor<'get_by', Camel<{ a: boolean; b: boolean }>>>().toEqualTypeOf<
    `getBy${'A' | 'B'}${Tail}` | `getByA${'And' | 'Or'}B` | `getByB${'And' | 'Or'}A`
  >();
  expectTypeOf<
    OrderedNames<'find_by', 'id', 'camel'>
  >().toEqualTypeOf<`findByIdOrderById${'' | 'Asc' | 'Desc'}`>();
  expectTypeOf<ConditionKey<Camel<{ is_new: boolean }>>>().toEqualTypeOf<'is_new' | `isNew${Tail}`>();
  expectTypeOf<OrderKey<'Name', 'camel'>>().toEqualTypeOf<'Name' | 'name' | 'nameAsc' | 'nameDesc'>();
});

test('methods', () => {
  expectTypeOf<ResultOf<'findTop3ByAge'>>().toEqualTypeOf<'list'>();
  type Counts = Inferred<['count_by', 'count_all'], Camel<User>>;
  expectTypeOf<[Counts['countById'], Counts['countAll']]>().toEqualTypeOf<
    [(value: number) => number, () => number]
  >();
  expectTypeOf<Listed<'getByAgeGt', Camel<User>>>().toEqualTypeOf<{ getByAgeGt: (bound: number) => User }>();
  expectTypeOf<keyof Loose<'count_by', Camel<User>>>().toEqualTypeOf<
    `count_by${string}` | `countBy${string}`
  >();
});
