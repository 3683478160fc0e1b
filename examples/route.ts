// A route calls a method by a name from the URL. Only the listed names can be reached.
import { dynamic, respondsTo, rule, send } from 'ghost-methods';

const order = {
  state: 'new',
  pay: () => (order.state = 'paid'),
  ship: () => (order.state = 'shipped'),
  destroy: () => (order.state = 'gone'),
};

const actions = dynamic({}, [rule(['pay', 'ship'], ({ name }) => order[name]())]);

function route(path: string): string {
  const action = path.split('/').at(-1) ?? '';
  return respondsTo(actions, action) ? `200 ${send(actions, action)}` : '404';
}

console.log(route('/orders/1/pay')); // => 200 paid
console.log(route('/orders/1/destroy')); // => 404
console.log(route('/orders/1/constructor')); // => 404
