import { getState } from 'jest-circus';

// Taken off the list again, so that the test below can run them and see them fail.
test('hangs', () => new Promise(() => undefined), 20);
afterAll(() => new Promise(() => undefined), 30);
const { children, hooks } = getState().currentDescribeBlock;
const [hangingTest, hangingHook]: any[] = [children.pop(), hooks.pop()];

test('a test or a hook that hangs fails at its time limit', async () => {
  await expect(hangingTest.fn()).rejects.toThrow('It took more than 20 ms.');
  await expect(hangingHook.fn()).rejects.toThrow('It took more than 30 ms.');
});
