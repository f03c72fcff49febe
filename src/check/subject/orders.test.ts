import { expect, test } from 'vitest';
import { shortOrders } from './orders.ts';

const TOPICS = ['closing', 'restarting', 'independence', 'size', 'reading the size'];
const CALLS = ['request a', 'request b', 'step a', 'step b', 'close a', 'close b', 'size'];

function isWellFormed(order: string[]): boolean {
  return order.every((call, index) => {
    const made = (name: string) => order.slice(0, index).includes(`request ${name}`);
    if (call === 'size') return true;
    if (call === 'request a') return !made('a');
    return call === 'request b' ? made('a') && !made('b') : made(call.slice(-1));
  });
}

test('every order of up to five calls is played once, unless it has nothing to judge', () => {
  const orders: string[][] = [[]];
  for (const order of orders) {
    if (order.length < 5)
      orders.push(...CALLS.map((call) => [...order, call]).filter(isWellFormed));
  }
  const judged = orders
    .filter((order) => order.slice(1).some((call) => call !== 'step a') || order[0] === 'size')
    .filter((order) => !order.at(-1).startsWith('request'));

  const played = TOPICS.flatMap((topic) => shortOrders(topic, 5));
  expect(played.map(String).sort()).toEqual(judged.map(String).sort());
});

test('shorter orders come first', () => {
  for (const topic of TOPICS) {
    const lengths = shortOrders(topic, 5).map((order) => order.length);
    expect(lengths).toEqual([...lengths].sort());
  }
});
