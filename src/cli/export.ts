import path from 'node:path';
import type { CatalogueData } from '../catalogue/data.js';
import { exportJson } from '../exchange/json/write.js';
import { CommandError } from './command-error.js';
import { save } from './files.js';
import { clearProgress } from './progress.js';
import { targetOf } from './target-of.js';

export interface ExportOptions {
  readonly csv?: string;
  readonly revision?: number;
  readonly url?: string;
}

type Writer = (data: CatalogueData) => Promise<void>;

export async function runExport(
  file: string | undefined,
  options: ExportOptions,
  env: NodeJS.ProcessEnv,
): Promise<void> {
  const place = file ?? options.csv;
  if (place === undefined || (file !== undefined && options.csv !== undefined)) {
    throw new CommandError('Give either a .json or .xlsx file, or --csv with a folder.');
  }
  const write = file === undefined ? csvWriter(place) : fileWriter(file);
  const target = await targetOf(options.url, env);
  const { data, revision } = await target.read(options.revision).finally(clearProgress);
  await write(data);
  const belts = data.belts.length === 1 ? '1 belt' : `${data.belts.length} belts`;
  console.log(`Exported ${belts} from ${target.name}, revision ${revision}, to ${place}.`);
}

function fileWriter(file: string): Writer {
  switch (path.extname(file).toLowerCase()) {
    case '.json':
      return (data) => save(file, exportJson(data));
    case '.xlsx':
      return async (data) => {
        const { exportXlsx } = await import('../exchange/xlsx/write.js');
        await save(file, await exportXlsx(data));
      };
    default:
      throw new CommandError(
        `${file} must end in .json or .xlsx. For CSV, use --csv with a folder.`,
      );
  }
}

function csvWriter(folder: string): Writer {
  return async (data) => {
    const { exportCsv } = await import('../exchange/csv/write.js');
    for (const { name, text } of exportCsv(data)) await save(path.join(folder, name), text);
  };
}
