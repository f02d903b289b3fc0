-- AlterEnum
ALTER TYPE "cord" ADD VALUE 'CARBON';
ALTER TYPE "cord" ADD VALUE 'GLASS';
ALTER TYPE "cord" ADD VALUE 'HIGH_STRENGTH_STEEL';

-- AlterTable
ALTER TABLE "belt" ADD COLUMN     "guide_carries_load" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "min_pulley_teeth_reverse_bending" INTEGER;

-- AlterTable
ALTER TABLE "belt_fabric" ADD COLUMN     "order_code" TEXT;

-- AlterTable
ALTER TABLE "belt_variant" ADD COLUMN     "any_length_from_mm" DOUBLE PRECISION,
ADD COLUMN     "listed_lengths_mm" DOUBLE PRECISION[] DEFAULT ARRAY[]::DOUBLE PRECISION[],
ADD COLUMN     "max_length_mm" DOUBLE PRECISION,
ADD COLUMN     "max_standard_length_mm" DOUBLE PRECISION,
ADD COLUMN     "order_code_format" TEXT;

-- AlterTable
ALTER TABLE "belt_width" ADD COLUMN     "specific_stiffness_n" DOUBLE PRECISION;

-- AlterTable
ALTER TABLE "variant_limit" ADD COLUMN     "max_length_mm" DOUBLE PRECISION;

-- CreateTable
CREATE TABLE "pulley_article" (
    "profile_code" TEXT NOT NULL,
    "supplier" TEXT NOT NULL,
    "designation" TEXT NOT NULL,
    "teeth" INTEGER NOT NULL,
    "belt_width_mm" DOUBLE PRECISION NOT NULL,
    "pilot_bore_mm" DOUBLE PRECISION,
    "max_bore_mm" DOUBLE PRECISION,
    "outside_diameter_mm" DOUBLE PRECISION,
    "weight_kg" DOUBLE PRECISION,
    "source" TEXT,

    CONSTRAINT "pulley_article_pkey" PRIMARY KEY ("profile_code","supplier","designation")
);

-- AddForeignKey
ALTER TABLE "pulley_article" ADD CONSTRAINT "pulley_article_profile_code_fkey" FOREIGN KEY ("profile_code") REFERENCES "profile"("code") ON DELETE CASCADE ON UPDATE CASCADE;

-- What must be present or positive. NaN sorts above Infinity, so the upper bound bars both.
ALTER TABLE "belt"
    ADD CONSTRAINT "belt_min_pulley_teeth_reverse_bending_check" CHECK ("min_pulley_teeth_reverse_bending" > 0);

ALTER TABLE "belt_variant"
    ADD CONSTRAINT "belt_variant_listed_lengths_mm_check" CHECK ((0 < ALL ("listed_lengths_mm") AND 'Infinity' > ALL ("listed_lengths_mm")) IS TRUE),
    ADD CONSTRAINT "belt_variant_any_length_from_mm_check" CHECK ("any_length_from_mm" > 0 AND "any_length_from_mm" < 'Infinity'),
    ADD CONSTRAINT "belt_variant_max_standard_length_mm_check" CHECK ("max_standard_length_mm" > 0 AND "max_standard_length_mm" < 'Infinity'),
    ADD CONSTRAINT "belt_variant_max_length_mm_check" CHECK ("max_length_mm" > 0 AND "max_length_mm" < 'Infinity');

ALTER TABLE "belt_width"
    ADD CONSTRAINT "belt_width_specific_stiffness_n_check" CHECK ("specific_stiffness_n" > 0 AND "specific_stiffness_n" < 'Infinity');

ALTER TABLE "variant_limit"
    ADD CONSTRAINT "variant_limit_max_length_mm_check" CHECK ("max_length_mm" > 0 AND "max_length_mm" < 'Infinity');

ALTER TABLE "pulley_article"
    ADD CONSTRAINT "pulley_article_supplier_check" CHECK (btrim("supplier") <> ''),
    ADD CONSTRAINT "pulley_article_designation_check" CHECK (btrim("designation") <> ''),
    ADD CONSTRAINT "pulley_article_teeth_check" CHECK ("teeth" > 0),
    ADD CONSTRAINT "pulley_article_belt_width_mm_check" CHECK ("belt_width_mm" > 0 AND "belt_width_mm" < 'Infinity'),
    ADD CONSTRAINT "pulley_article_pilot_bore_mm_check" CHECK ("pilot_bore_mm" > 0 AND "pilot_bore_mm" < 'Infinity'),
    ADD CONSTRAINT "pulley_article_max_bore_mm_check" CHECK ("max_bore_mm" > 0 AND "max_bore_mm" < 'Infinity'),
    ADD CONSTRAINT "pulley_article_outside_diameter_mm_check" CHECK ("outside_diameter_mm" > 0 AND "outside_diameter_mm" < 'Infinity'),
    ADD CONSTRAINT "pulley_article_weight_kg_check" CHECK ("weight_kg" > 0 AND "weight_kg" < 'Infinity');
