#!/usr/bin/env node
import { Command, InvalidArgumentError, Option } from 'commander';
import { bundledNames, packageVersion } from '../package-files.js';
import { optimiseLate } from '../subprocess/optimise-late.js';
import type { ExportOptions } from './export.js';
import { reportFailure } from './command-error.js';
import type { HistoryOptions, RestoreOptions } from './history.js';
import type { ImportOptions } from './import.js';
import { followLauncher } from './launcher.js';
import type { ReadOptions } from './read.js';
import { tuneCommand } from './runtime.js';
import { loadSettings, warnOfUnreadSettings } from './settings-file.js';

const STORAGE_HELP = `
Settings, from the environment or the file that --settings names:
  DATABASE_URL             a Postgres database; without it, an embedded one is used
  PITCHLINE_DATA_DIR       where the embedded database lies (the user's data folder)
  PITCHLINE_ADMIN_TOKEN    the bearer token for changes through a server (none: off)`;

const SERVER_HELP = `${STORAGE_HELP}
  PORT, HOST               where to listen (4000, 127.0.0.1)
  PITCHLINE_SALES_TOKEN    the bearer token that shows prices, and cannot write (none)
  PITCHLINE_PRICES         public shows prices to everybody (private)
  PITCHLINE_RATE_LIMIT     requests a minute for each client, 0 for no limit (1200)
  PITCHLINE_TRUST_PROXY    how many proxies stand in front, or their addresses (0)
  PITCHLINE_CORS_ORIGINS   origins whose pages may call the API, * or none (*)
  PITCHLINE_CACHE_SECONDS  how long a CDN may keep an answer to a GET (10)
  PITCHLINE_METRICS        who may read /metrics: public, admin or off (public)
  PITCHLINE_LOG_LEVEL      debug, info, warn, error or silent (info)`;

const URL_HELP = 'go through a running server, such as http://127.0.0.1:4000/graphql';
const DRY_RUN_HELP = 'print what would change, and save nothing';
const SHOW_HELP = 'list every figure that differs in one belt, profile or family';
const EXPECT_HELP = 'refuse if the catalogue is at another';

function revisionNumber(value: string): number {
  if (/^\d{1,9}$/.test(value)) return Number(value);
  throw new InvalidArgumentError('It must be a whole number.');
}

const program = new Command('pitchline')
  .description('A GraphQL catalogue and selection API for polyurethane timing belts.')
  .version(packageVersion())
  .showHelpAfterError('Add --help to see the usage.');

// Each command loads its own code, so that --help is quick and a server stays small.
program
  .command('serve')
  .description('serve the API, the playground and the configurator')
  .addHelpText('after', SERVER_HELP)
  .action(async () => (await import('./serve.js')).serve(process.env));

program
  .command('import')
  .description('add and change belts from JSON, CSV or XLSX files, in one transaction')
  .argument('[files...]', 'files, or a folder of CSV files')
  .option('--bundled <name>', `a range that ships with Pitchline: ${bundledNames().join(', ')}`)
  .option('--dry-run', DRY_RUN_HELP)
  .option('--show <code>', `with --dry-run, ${SHOW_HELP}`)
  .option('--force', 'let suspicious figures through')
  .option('--replace', 'also remove whatever the files do not hold')
  .addOption(
    new Option('--decimal <mark>', 'how to read 8.640 where a file does not show it').choices([
      'point',
      'comma',
    ]),
  )
  .option('--expect-revision <number>', EXPECT_HELP, revisionNumber)
  .option('--url <address>', URL_HELP)
  .addHelpText('after', STORAGE_HELP)
  .action(async (files: string[], options: ImportOptions) =>
    (await import('./import.js')).runImport(files, options, process.env),
  );

program
  .command('export')
  .description('write the whole catalogue to a file, or to a folder of CSV files')
  .argument('[file]', 'a name that ends in .json or .xlsx')
  .option('--csv <folder>', 'write one CSV file for each table')
  .option('--revision <number>', 'the catalogue as it was at that revision', revisionNumber)
  .option('--url <address>', URL_HELP)
  .addHelpText('after', STORAGE_HELP)
  .action(async (file: string | undefined, options: ExportOptions) =>
    (await import('./export.js')).runExport(file, options, process.env),
  );

program
  .command('history')
  .description('list the revisions, or show what one of them changed')
  .argument('[revision]', 'its number', revisionNumber)
  .option('--all', 'list all revisions, not only the newest')
  .option('--show <code>', SHOW_HELP)
  .option('--url <address>', URL_HELP)
  .addHelpText('after', STORAGE_HELP)
  .action(async (revision: number | undefined, options: HistoryOptions) =>
    (await import('./history.js')).runHistory(revision, options, process.env),
  );

program
  .command('restore')
  .description('bring back the catalogue as it was at a revision, as a new revision')
  .argument('<revision>', 'its number, as `pitchline history` lists it', revisionNumber)
  .option('--dry-run', DRY_RUN_HELP)
  .option('--show <code>', `with --dry-run, ${SHOW_HELP}`)
  .option('--expect-revision <number>', EXPECT_HELP, revisionNumber)
  .option('--url <address>', URL_HELP)
  .addHelpText('after', STORAGE_HELP)
  .action(async (revision: number, options: RestoreOptions) =>
    (await import('./history.js')).runRestore(revision, options, process.env),
  );

program
  .command('read')
  .description('turn Optibelt ALPHA data sheets into a file to import; it saves nothing')
  .argument('<sheets...>', 'PDF or text files of one belt each, or a folder of them')
  .option('--out <file>', 'a name that ends in .json or .xlsx; without it, only show the figures')
  .option('--force', 'write the file although figures look suspicious')
  .option('--draft', 'write what could be read despite errors, for you to complete')
  .option('--quiet', 'print the problems, but not each figure with its line')
  .action(async (sheets: string[], options: ReadOptions) =>
    (await import('./read.js')).runRead(sheets, options),
  );

for (const command of program.commands) {
  // Node itself acts on --env-file, even after the script's name.
  const option = new Option('--settings <file>', 'read settings from a file such as .env');
  command.addOption(option.env('PITCHLINE_SETTINGS')).hook('preAction', () => {
    const { settings } = command.opts<{ settings?: string }>();
    if (settings) loadSettings(settings, process.env);
    else warnOfUnreadSettings(process.env);
    if (command.name() !== 'serve') optimiseLate();
  });
}

tuneCommand();
followLauncher(process.env);
// A reader such as `head` may close the pipe early; the work goes on.
process.stdout.on('error', () => undefined);

await program.parseAsync().catch(reportFailure);
