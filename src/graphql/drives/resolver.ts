import { Arg, Args, Ctx, Query, Resolver } from 'type-graphql';
import type { Refusal } from '../../engineering/checks/rule.js';
import { checkDrive } from '../../engineering/drive/check-drive.js';
import { searchDrives } from '../../engineering/drive/design-drive.js';
import { driveGeometry } from '../../engineering/drive/drive-geometry.js';
import { paced, type Context, type Paced } from '../context.js';
import { OffsetArgs } from '../page-args.js';
import { orRefusal } from '../rating/verdict-types.js';
import { DriveCheckType, DriveDesignsType } from './design-types.js';
import { DriveGeometryType } from './geometry-types.js';
import { CheckDriveInputType, DesignDriveInputType, DriveGeometryInputType } from './inputs.js';

const DriveGeometryResult = orRefusal('DriveGeometry', DriveGeometryType, 'DriveGeometry');

@Resolver()
export class DriveResolver {
  @Query(() => DriveGeometryResult, {
    description: 'The centre distance for a belt, or the belt for a centre distance.',
  })
  driveGeometry(
    @Arg('input', () => DriveGeometryInputType, { description: 'The pulleys and one dimension.' })
    input: DriveGeometryInputType,
  ): DriveGeometryType | Refusal {
    return driveGeometry(input);
  }

  @Query(() => DriveDesignsType, {
    description: 'Pulleys, belt and fitting figures for a motor and a machine.',
  })
  designDrive(
    @Arg('input', () => DesignDriveInputType, { description: 'The load, speeds and room.' })
    input: DesignDriveInputType,
    @Args(() => OffsetArgs) page: OffsetArgs,
    @Ctx() context: Context,
  ): Paced<DriveDesignsType> {
    return paced(context, searchDrives(context.catalogue, input, page));
  }

  @Query(() => DriveCheckType, {
    description: 'Holds an existing two-pulley drive to every limit.',
  })
  checkDrive(
    @Arg('input', () => CheckDriveInputType, { description: 'The drive and its load.' })
    input: CheckDriveInputType,
    @Ctx() { catalogue }: Context,
  ): DriveCheckType {
    return checkDrive(catalogue, input);
  }
}
