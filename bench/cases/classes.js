import { around, mixin, rule } from 'ghost-methods';
import { bareProxy, crowd, loop } from './loop.js';

class Base {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
  add(i) {
    return i + 1;
  }
  other() {}
}

class WithFields {
  x;
  y;
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
}

const add = (_, i) => i + 1;
const open = (base = Base) => mixin(base, [rule(/^add_(\w+)$/, add)]);
const listed = () => mixin(Base, [rule('add_one', add), around('other', ({ next }) => next())]);

const ghost = (object) => loop((i) => object.add_one(i));
const inherited = (object) => loop((i) => object.add(i));
// Instances are kept, or the engine would not make them at all.
const kept = new Array(16);
const constructing = (Type) => loop((i) => (kept[i & 15] = new Type(i, 1)).x + 1);

export const cases = {
  'bare Proxy': () => ghost(bareProxy()),
  'hand-written method': () => inherited(new (class extends Base {})()),
  'warm mixin ghost': () => ghost(new (open())()),
  'warm mixin ghost, busy process': () => (crowd(), ghost(new (open())())),
  '`around` in a mixin': () => inherited(new (mixin(Base, [around('add', ({ next }, i) => next(i))]))()),
  'inherited call, exact names and `around`': () => inherited(new (listed())()),
  'inherited call, regex rule': () => inherited(new (open())()),
  'plain constructor': () => constructing(class extends Base {}),
  'constructor, exact names and `around`': () => constructing(listed()),
  'constructor, regex rule': () => constructing(open()),
  'constructor, regex rule, declared fields': () => constructing(open(WithFields)),
};

export const rows = [
  ['hand-written method'],
  ['warm mixin ghost', 'bare Proxy', 0.25],
  ['warm mixin ghost, busy process', 'bare Proxy'],
  ['`around` in a mixin', 'bare Proxy'],
  ['inherited call, exact names and `around`', 'hand-written method'],
  ['inherited call, regex rule', 'hand-written method'],
  ['constructor, exact names and `around`', 'plain constructor'],
  ['constructor, regex rule', 'plain constructor'],
  ['constructor, regex rule, declared fields', 'plain constructor'],
];
