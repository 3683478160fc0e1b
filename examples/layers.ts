// Two patterns, added to one object at different times. The newer passes a call on to the older.
import { dynamic, rule, template } from 'ghost-methods';

const words = { word: ['hello', 'fire'] } as const;

const base = dynamic({ name: 'Ada' }, [
  rule(/^say_(\w+)$/, ({ captures, self }) => `${self.name} says ${captures[0]}`),
]);
const loud = dynamic(base, [
  rule(template('say_{word}', words), ({ groups, next }) => (groups.word === 'fire' ? 'FIRE!' : next())),
  rule(template('shout{Word}', words), ({ groups }) => groups.word.toUpperCase()),
]);

console.log(loud.say_hello()); // => Ada says hello
console.log(loud.say_fire()); // => FIRE!
console.log(loud.shoutHello()); // => HELLO
// The compiler cannot tell which names a regex matches, so to it each may be missing.
console.log(base.say_fire?.()); // => Ada says fire
console.log('say_anything' in loud, 'whisper' in loud); // => true false
