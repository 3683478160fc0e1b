// Two patterns, added to one object at different times. The newer passes a call on to the older.
import { dynamic, rule } from 'ghost-methods';

const base = dynamic({ name: 'Ada' }, [
  rule(/^say_(\w+)$/, ({ captures, self }) => `${self.name} says ${captures[0]}`),
]);
const loud = dynamic(base, [
  rule('say_{word}', ({ groups, next }) => (groups.word === 'fire' ? 'FIRE!' : next())),
  rule('shout_{word}', ({ groups }) => groups.word.toUpperCase()),
]);

console.log(loud.say_hello()); // => Ada says hello
console.log(loud.say_fire()); // => FIRE!
console.log(loud.shout_help()); // => HELP
console.log(base.say_fire()); // => Ada says fire
console.log('say_hello' in loud, 'whisper' in loud); // => true false
