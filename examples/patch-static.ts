// A static method is overridden without editing its class, calls the original, and is restored after a throw.
import { around, patch } from 'ghost-methods';

class Prices {
  static of(item: string): number {
    return item.length * 10;
  }
}

try {
  using _sale = patch(Prices, [around('of', ({ next }, item) => next(item) / 2)]);
  console.log(Prices.of('book')); // => 20
  throw new Error('The sale is off');
} catch {
  console.log(Prices.of('book')); // => 40
}
