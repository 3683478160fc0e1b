import { dynamic } from 'ghost-methods';
import { type AsyncSource, finderRule, finders, type Query, type Source } from 'ghost-methods/finders';
import { expectTypeOf, test } from 'vitest';

declare class Id {
  hex(): string;
}
interface File {
  _id: Id;
  hash: Buffer | null;
  owner: { city: string };
}
declare const id: Id;
declare const hash: Buffer;
declare const source: AsyncSource<File, Id | Uint8Array>;

test("a field takes those of a source's own values that it holds", () => {
  const files = finders(source, { style: 'camel' });
  expectTypeOf(files.findByHash).toEqualTypeOf<(value: Buffer | null) => Promise<File | undefined>>();
  expectTypeOf(files.countByIdBetween).parameters.toEqualTypeOf<[Id, Id]>();
  expectTypeOf(files.findAllByIdIn([id], { orderBy: 'idDesc' })).toEqualTypeOf<Promise<File[]>>();
  files.search({ hash, idGreaterThan: id });
  dynamic({ source }, [finderRule((self) => self.source, { fields: ['hash'] })]).find_by_hash(hash);
  // @ts-expect-error not an id
  files.findById(hash);
  // @ts-expect-error a plain object is no value
  files.findByOwner({ city: 'a' });
});

test('a type predicate names them too', () => {
  const own = {
    fields: ['_id'],
    rows: (_: Query): File[] => [],
    count: () => 0,
    accepts: (value: object) => value instanceof Id,
  };
  expectTypeOf(finders(own, { style: 'snake' }).find_by_id).toEqualTypeOf<(value: Id) => File | undefined>();
});

test('arrays and other sources take none', () => {
  const style = 'camel';
  expectTypeOf(finders([] as File[], { style }).findByHash).parameters.toEqualTypeOf<[null]>();
  expectTypeOf(finders({} as Source<File>, { style }).findByHash).parameters.toEqualTypeOf<[null]>();
  const bare = { fields: ['hash'], rows: (): File[] => [], count: (_: any) => 0 };
  expectTypeOf(finders(bare, { style }).findByHash).parameters.toEqualTypeOf<[null]>();
});

test('a source may list its fields in its type', () => {
  const marked = source as typeof source & { readonly '~fields'?: '_id' | 'owner.city' };
  const files = finders(marked, { style: 'camel', names: ['findByOwnerCityAndIdGt'] });
  expectTypeOf(files.findByOwnerCityAndIdGt).parameters.toEqualTypeOf<[string, Id]>();
  expectTypeOf(files).not.toHaveProperty('findByHash');
  expectTypeOf(finders(marked, { style: 'camel', fields: ['_id'] })).not.toHaveProperty('findByOwnerCity');
});

test('generic code may pass on any array or source', () => {
  const fromSource = <From extends Source<File>>(from: From) => [finders(from), finderRule(from)] as const;
  const fromArray = <From extends readonly File[]>(from: From) => finders(from, { style: 'camel' });
  expectTypeOf(fromArray([] as File[]).findAll()).toEqualTypeOf<File[]>();
});
