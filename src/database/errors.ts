import { StoreUnavailableError } from '../catalogue/store.js';

/** Another process has the embedded database open. */
export class DataFolderLockedError extends StoreUnavailableError {
  constructor(readonly dataDir: string) {
    super(`The data folder ${dataDir} is in use by another Pitchline process.`);
  }
}
