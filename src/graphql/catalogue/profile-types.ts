import type { FamilyData, ProfileData, PulleyArticleData } from '../../catalogue/data.js';
import {
  FAMILY,
  GUIDE,
  PROFILE,
  PULLEY_ARTICLE,
  STOCK_PULLEY,
} from '../../catalogue/validation/shapes.js';
import { declareOutput } from './declared.js';

export type FamilyType = FamilyData;
export const FamilyType = declareOutput(FAMILY, 'BeltFamily', "One maker's product range.");

declareOutput(
  GUIDE,
  'Guide',
  'A V-shaped rib along the teeth that keeps the belt on track. Each belt says whether it carries load.',
);
declareOutput(STOCK_PULLEY, 'StockPulley', 'A tooth count that can be bought off the shelf.');

export type PulleyArticleType = PulleyArticleData;
export const PulleyArticleType = declareOutput(
  PULLEY_ARTICLE,
  'PulleyArticle',
  'A pulley as one supplier sells it. It suits a belt of its width or narrower.',
);

export type ProfileType = ProfileData;
export const ProfileType = declareOutput(
  PROFILE,
  'Profile',
  'A tooth shape and pitch. Belts of one profile run on the same pulleys.',
);
