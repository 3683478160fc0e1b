// A tour of the library on 406 real cars: npm start
import { dynamic, rule, send, suffix, typed } from 'ghost-methods';
import { finders } from 'ghost-methods/finders';
import { depth, trackDepth } from 'ghost-methods/wrappers';
import { type Car, rows } from './cars.js';

const show = (code: string, result: unknown): void => console.log(`  ${code.padEnd(62)}`, result);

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

console.log('A regex rule of your own, and a second layer that calls next');
const garage = dynamic({ rows }, [
  typed<Record<'find_by_Name' | 'find_by_Origin', (value: string) => Car | undefined>, { rows: Car[] }>(
    rule(/^find_by_(Name|Origin)$/, ({ self, captures }, value: string) =>
      self.rows.find((car) => (captures[0] === 'Name' ? car.Name : car.Origin) === value),
    ),
  ),
]);
const forgiving = dynamic(garage, [
  rule('find_by_Name', ({ next }, name: string) => next(name.toLowerCase())),
]);
show("garage.find_by_Name('Saab 99E')", garage.find_by_Name('Saab 99E'));
show("forgiving.find_by_Name('Saab 99E').Origin", forgiving.find_by_Name('Saab 99E')?.Origin);
show("'find_by_Origin' in forgiving", 'find_by_Origin' in forgiving);
show("'find_by_Colour' in forgiving", 'find_by_Colour' in forgiving);

console.log('x_with_depth, for every method x');
const report = dynamic(
  {
    section(title: string, body?: () => void): void {
      console.log('  '.repeat(depth()) + title);
      body?.();
    },
  },
  [suffix('_with_depth', trackDepth)],
);
report.section_with_depth('Europe', () => {
  for (const n of [4, 6])
    report.section_with_depth(`${n} cylinders: ${cars.count_by_origin_and_cylinders('Europe', n)}`);
});
