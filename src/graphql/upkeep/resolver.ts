import { Arg, Args, Ctx, Int, Mutation, Query, Resolver } from 'type-graphql';
import { bundledFile, bundledRanges } from '../../bundled.js';
import { codeKey } from '../../catalogue/data.js';
import type { Edit } from '../../catalogue/store.js';
import { unknownCode } from '../../engineering/input/codes.js';
import { isGiven, type Maybe } from '../../engineering/input/values.js';
import {
  beltChangeInJob,
  exportInJob,
  readImportInJob,
  type Writer,
} from '../../exchange/jobs/in-job.js';
import type { AdminAccess, Context } from '../context.js';
import { DeleteBeltArgs, fileOf, ImportArgs, ImportBundledArgs, SaveBeltArgs } from './args.js';
import { AdminAccessEnum, BundledRangeType, CatalogueWriteType } from './types.js';
import { requireAdmin, withErrorCodes, write } from './write.js';

// Loaded on first use: most servers never write, and the readers take memory.
const exchange = (): Promise<typeof import('../../exchange/index.js')> =>
  import('../../exchange/index.js');

function exported(writer: Writer, number: Maybe<number>, context: Context): Promise<string> {
  requireAdmin(context);
  const { catalogue, store } = context;
  const past = isGiven(number) ? { number, history: store.historyOf(catalogue) } : undefined;
  return withErrorCodes(() => exportInJob(writer, catalogue.data, past));
}

@Resolver()
export class UpkeepResolver {
  @Query(() => AdminAccessEnum, { description: 'Whether this request may change the catalogue.' })
  adminAccess(@Ctx() { admin }: Context): AdminAccess {
    return admin;
  }

  @Query(() => String, {
    description: 'The whole catalogue as a file in the JSON format. Needs the admin token.',
  })
  exportCatalogue(
    @Arg('revision', () => Int, { nullable: true, description: 'The one in force by default.' })
    number: number | null | undefined,
    @Ctx() context: Context,
  ): Promise<string> {
    return exported('writeJson', number, context);
  }

  @Query(() => String, {
    description: 'The whole catalogue as an XLSX workbook, in Base64. Needs the admin token.',
  })
  exportWorkbook(
    @Arg('revision', () => Int, { nullable: true, description: 'The one in force by default.' })
    number: number | null | undefined,
    @Ctx() context: Context,
  ): Promise<string> {
    return exported('writeWorkbook', number, context);
  }

  @Mutation(() => CatalogueWriteType, {
    description: 'Adds and changes what the files name, in one transaction.',
  })
  importCatalogue(
    @Args(() => ImportArgs) args: ImportArgs,
    @Ctx() context: Context,
  ): Promise<CatalogueWriteType> {
    return write(context, args, () =>
      readImportInJob(args.files.map(fileOf), {
        force: args.force,
        replace: args.replace,
        decimal: args.decimal && (args.decimal === 'COMMA' ? 'comma' : 'point'),
      }),
    );
  }

  @Query(() => [BundledRangeType], {
    description: 'The ranges that can be imported with no file, in order of name.',
  })
  bundledRanges(): readonly BundledRangeType[] {
    return bundledRanges();
  }

  @Mutation(() => CatalogueWriteType, {
    description: 'Imports a bundled range, as importCatalogue would its file.',
  })
  importBundledRange(
    @Args(() => ImportBundledArgs) args: ImportBundledArgs,
    @Ctx() context: Context,
  ): Promise<CatalogueWriteType> {
    return write(context, args, () =>
      readImportInJob([bundledFile(args.name)], { force: args.force }),
    );
  }

  @Mutation(() => CatalogueWriteType, {
    description: 'Adds or changes one belt, with the checks of an import.',
  })
  saveBelt(
    @Args(() => SaveBeltArgs) args: SaveBeltArgs,
    @Ctx() context: Context,
  ): Promise<CatalogueWriteType> {
    const { belt, family, profile, force } = args;
    return write(context, args, async () => {
      // A clone turns the input classes into plain objects.
      const input = structuredClone({ belt, family, profile });
      // A profile has all its belts checked and compared, which may be thousands.
      return isGiven(profile)
        ? beltChangeInJob(input, { force })
        : (await exchange()).beltChange(input, { force });
    });
  }

  @Mutation(() => CatalogueWriteType, {
    description: 'Removes one belt with its prices. Its family and profile stay.',
  })
  deleteBelt(
    @Args(() => DeleteBeltArgs) args: DeleteBeltArgs,
    @Ctx() context: Context,
  ): Promise<CatalogueWriteType> {
    const edit: Edit = (current) => {
      const belts = current.belts.filter((belt) => codeKey(belt.code) !== codeKey(args.code));
      if (belts.length === current.belts.length) unknownCode('code', args.code, belts);
      return { ...current, belts };
    };
    return write(context, args, () => ({ edit, warnings: [] }));
  }
}
