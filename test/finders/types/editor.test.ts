import { expect, test } from 'vitest';
import { editorFor } from '../../../bench/types.js';

test('an editor shows finders with only the options that they were given', () => {
  const editor = editorFor(`import { finders } from 'ghost-methods/finders';
    interface Car { name: string; power: number }
    declare const rows: Car[];
    const styled = finders(rows, { style: 'camel' });
    const plain = finders(rows);
    const narrow = finders(rows, { fields: ['name'], writable: true });`);
  const shown = (name: string) => editor.hover(name).replace(/\s+/g, ' ');
  expect(shown('styled')).toBe('const styled: Finders.Table<Car[], { style: "camel"; }>');
  expect(shown('plain')).toBe('const plain: Finders.Table<Car[], {}>');
  expect(shown('narrow')).toBe('const narrow: Finders.Table<Car[], { fields: "name"; writable: true; }>');
});

test('an operator of any length needs only its row in the table', () => {
  const program = `import { finders } from '../src/finders/index.js';
    const table = finders([{ age: 1 }], { style: 'camel', names: ['countByAgeNoMoreThanOrEqualToOrAge'] });
    const count: number = table.countByAgeNoMoreThanOrEqualToOrAge(1, 2);`;
  const withOperator = (path: string, content?: string) =>
    path.endsWith('/finders/operators.ts')
      ? content?.replace("'lte'],", "'lte', 'no_more_than_or_equal_to'],")
      : content;
  expect(editorFor(program).errors()).not.toEqual([]);
  expect(editorFor(program, withOperator).errors()).toEqual([]);
});
