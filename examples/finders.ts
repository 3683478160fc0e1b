// The same finders in memory, in SQL, and as the statics of a class.
import { patch } from 'ghost-methods';
import { type FinderMethods, finderRule, finders } from 'ghost-methods/finders';
import { kyselySource } from 'ghost-methods/kysely';
import { Kysely, SqliteDialect } from 'kysely';
import Database from 'libsql';
import { type Car, rows } from './cars.js';

const cars = finders(rows, { style: 'snake' });
console.log(cars.find_by_name('saab 99e')?.Horsepower); // => 95
console.log(cars.find_by_origin_and_cylinders('Japan', 3)?.Name); // => mazda rx2 coupe

const db = new Kysely<{ cars: Pick<Car, 'Name' | 'Origin' | 'Cylinders'> }>({
  dialect: new SqliteDialect({ database: new Database(':memory:') }),
});
await db.schema
  .createTable('cars')
  .addColumn('Name', 'text')
  .addColumn('Origin', 'text')
  .addColumn('Cylinders', 'integer')
  .execute();
await db
  .insertInto('cars')
  .values(rows.map(({ Name, Origin, Cylinders }) => ({ Name, Origin, Cylinders })))
  .execute();

const table = finders(kyselySource(db, 'cars', ['Name', 'Origin', 'Cylinders']), { style: 'snake' });
console.log((await table.find_by_origin_and_cylinders('Japan', 3))?.Name); // => mazda rx2 coupe
await db.destroy();

class Garage {
  declare static count_by_origin: FinderMethods<Car[]>['count_by_origin'];
}
patch(Garage, [finderRule(rows)]);
console.log(Garage.count_by_origin('Europe')); // => 73
