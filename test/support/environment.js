import vm from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

/**
 * Jest's own sandbox sends every look-up of a global, such as Math, through a proxy, which makes
 * a calculation several times slower. This is the same sandbox with an ordinary global object.
 */
export default class PlainGlobals extends TestEnvironment {
  constructor(...options) {
    const { createContext } = vm;
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
    try {
      super(...options);
    } finally {
      vm.createContext = createContext;
    }
    // Jest's 100 frames are mapped to their sources for each error that a fuzz test provokes.
    this.global.Error.stackTraceLimit = 10;
  }
}
