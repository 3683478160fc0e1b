// A tour of the library on 406 real cars: npm start
import { around, deep, dynamic, ghostsOf, mixin, rule, send, suffix, template } from 'ghost-methods';
import { finders } from 'ghost-methods/finders';
import { mocker } from 'ghost-methods/mock';
import { depth, trace, trackDepth } from 'ghost-methods/wrappers';
import { fn } from 'jest-mock';
import { type Car, rows } from './cars.js';

const show = (code: string, result: unknown): void => console.log(`  ${code.padEnd(62)}`, result);

console.log('One rule, for a method of each origin');
const garage = dynamic({ rows }, [
  rule(template('countFrom{Origin}', { origin: ['Europe', 'Japan'] }), ({ self, groups }) => {
    return self.rows.filter((car) => car.Origin === groups.origin).length;
  }),
]);
show('ghostsOf(garage)', ghostsOf(garage));
show('garage.countFromJapan()', garage.countFromJapan());
show("'countFromMars' in garage", 'countFromMars' in garage);

console.log('Finders, typed from the rows');
const cars = finders(rows, { names: ['findTop2ByOriginOrderByMilesPerGallonDesc'] });
show("find_by_name('saab 99e').Horsepower", cars.find_by_name('saab 99e')?.Horsepower);
show("count_by_origin_and_cylinders('Japan', 4)", cars.count_by_origin_and_cylinders('Japan', 4));
const thrifty = cars.findTop2ByOriginOrderByMilesPerGallonDesc('Japan').map((car) => car.Name);
show("findTop2ByOriginOrderByMilesPerGallonDesc('Japan')", thrifty);
const fords = cars.search({ name_containing: 'ford', cylinders_gte: 6 });
show("search({ name_containing: 'ford', cylinders_gte: 6 }).length", fords.length);
try {
  send(cars, 'find_by_orign', 'Japan');
} catch (error) {
  console.log(`  ${String(error).split(' Tried')[0]}`);
}

console.log('x_with_depth, for every method x');
class Report extends mixin(class {}, [suffix('_with_depth', trackDepth)]) {
  declare section_with_depth: this['section'];

  section(title: string, parts: string[] = []): void {
    console.log('  '.repeat(depth()) + title);
    for (const part of parts) this.section_with_depth(part);
  }
}
const counts = [4, 6].map((n) => `${n} cylinders: ${cars.count_by_origin_and_cylinders('Europe', n)}`);
new Report().section_with_depth('Europe', counts);

console.log('A nested client, traced at every depth, with a mock for its network');
interface Network {
  get(url: string): Promise<Car[]>;
}
const clientOver = (network: Network) => ({
  catalog: { cars: { list: (origin: string) => network.get(`/cars?origin=${origin}`) } },
});

// In a test, import `mock` from ghost-methods/vitest or ghost-methods/jest.
const network = mocker(fn).mock<Network>();
network.get.calledWith('/cars?origin=Japan').mockResolvedValue(cars.find_all_by_origin('Japan'));
const log = trace(({ type, path }) => console.log(`  ${type} ${path.join('.')}`));
const client = deep(clientOver(network), [around(/./, log)]);
show("(await client.catalog.cars.list('Japan')).length", (await client.catalog.cars.list('Japan')).length);
