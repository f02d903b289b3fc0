import Sequencer from '@jest/test-sequencer';

const SLOW = /[\\/](e2e|database)[\\/]|embedded-api|fuzz/;

/** In a new clone Jest guesses a file's time by its size, and would end on one slow file alone. */
export default class SlowFirst extends Sequencer {
  sort(tests) {
    const sorted = super.sort(tests);
    if (sorted.some(({ duration }) => duration !== undefined)) return sorted;
    const isSlow = ({ path }) => Number(SLOW.test(path));
    return sorted.toSorted((a, b) => isSlow(b) - isSlow(a));
  }
}
