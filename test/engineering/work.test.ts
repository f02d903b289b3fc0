import { finish, SharedWork } from '../../src/engineering/work.js';

test('shared work is done once, whoever takes its steps', () => {
  const taken: number[] = [];
  const shared = new SharedWork(function* () {
    for (const step of [1, 2, 3]) yield void taken.push(step);
    return 'done';
  });
  const [first, second] = [shared.join(), shared.join()];
  first.next();
  second.next();
  expect(taken).toEqual([1, 2]);
  expect([second, first, shared.join()].map(finish)).toEqual(['done', 'done', 'done']);
  expect(taken).toEqual([1, 2, 3]);
});

test('after a failure, those who still wait begin it anew', () => {
  let tries = 0;
  const shared = new SharedWork(function* () {
    const isFirst = ++tries === 1;
    yield;
    if (isFirst) throw new Error('A bug.');
    return tries;
  });
  const waiting = shared.join();
  waiting.next();
  expect(() => finish(shared.join())).toThrow('A bug.');
  expect(finish(waiting)).toBe(2);
});
