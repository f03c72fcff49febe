/** One call on a subject or on its passes `a` and `b`. The last three kinds stand for many steps. */
type Call =
  'size' | `${'request' | 'step' | 'close' | 'finish' | 'empty'} ${'a' | 'b'}` | 'alternate';

/** Calls on one fresh subject. The last is the one that is judged. */
export type Order = readonly Call[];

/** What an order puts to the test. Every short order has one topic, and each topic has its law. */
export type Topic = 'closing' | 'restarting' | 'independence' | 'size' | 'reading the size';

const MOST_CALLS = 5;

const byTopic = new Map<Topic | undefined, Order[]>();

/** Every order of up to `length` requests, steps, closes and size reads on a topic, shortest first. */
export function shortOrders(topic: Topic, length: number): Order[] {
  const all: Order[] = byTopic.size === 0 ? [['request a'], ['size']] : [];
  for (const order of all) {
    if (order.length < MOST_CALLS) all.push(...nextCalls(order).map((call) => [...order, call]));
    const about = topicOf(order);
    if (!byTopic.get(about)?.push(order)) byTopic.set(about, [order]);
  }
  return byTopic.get(topic)!.filter((order) => order.length <= length);
}

function nextCalls(order: Order): Call[] {
  if (!order.includes('request a')) return ['request a', 'size'];
  if (!order.includes('request b')) return ['step a', 'close a', 'request b', 'size'];
  return ['step a', 'step b', 'close a', 'close b', 'size'];
}

/** Nothing for an order that ends in a request, which the next step judges, or that only steps. */
function topicOf(order: Order): Topic | undefined {
  const last = order.at(-1)!;
  if (last === 'size') return 'size';
  if (last.startsWith('request')) return undefined;
  if (last.startsWith('close')) return 'closing';
  if (order.includes('size')) return 'reading the size';
  const second = order.indexOf('request b');
  if (second === -1) return order.includes('close a') ? 'closing' : undefined;
  return order.slice(second).some((call) => call.endsWith(' a')) ? 'independence' : 'restarting';
}

/** The order without what its topic is about. If that fails too, the fault is another law's. */
export function withoutTopic(topic: Topic, order: Order): Order | undefined {
  const last = order.at(-1)!;
  if (topic === 'reading the size') return order.filter((call) => call !== 'size');
  if (topic === 'closing' || topic === 'size' || last === 'alternate') return undefined;
  return order.filter((call) => call.endsWith(last.slice(-2)));
}
