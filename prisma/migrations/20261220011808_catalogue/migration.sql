-- CreateEnum
CREATE TYPE "variant" AS ENUM ('LINEAR', 'V', 'V_SHORT_JOINT', 'FLEX');

-- CreateEnum
CREATE TYPE "cord" AS ENUM ('STEEL', 'HIGH_FLEX_STEEL', 'STAINLESS_STEEL', 'ARAMID');

-- CreateEnum
CREATE TYPE "fabric" AS ENUM ('TOOTH_SIDE', 'BACK', 'BOTH_SIDES');

-- CreateTable
CREATE TABLE "revision" (
    "number" INTEGER NOT NULL,
    "id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "summary" TEXT NOT NULL,

    CONSTRAINT "revision_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "family" (
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "manufacturer" TEXT NOT NULL,

    CONSTRAINT "family_pkey" PRIMARY KEY ("code")
);

-- CreateTable
CREATE TABLE "profile" (
    "code" TEXT NOT NULL,
    "pitch_mm" DOUBLE PRECISION NOT NULL,
    "tooth_height_mm" DOUBLE PRECISION,
    "tooth_tip_width_mm" DOUBLE PRECISION,
    "flank_angle_deg" DOUBLE PRECISION,
    "guide_width_mm" DOUBLE PRECISION,
    "guide_height_mm" DOUBLE PRECISION,
    "guide_angle_deg" DOUBLE PRECISION,
    "stock_pulley_source" TEXT,

    CONSTRAINT "profile_pkey" PRIMARY KEY ("code")
);

-- CreateTable
CREATE TABLE "stock_pulley" (
    "profile_code" TEXT NOT NULL,
    "teeth" INTEGER NOT NULL,
    "max_belt_width_mm" DOUBLE PRECISION,

    CONSTRAINT "stock_pulley_pkey" PRIMARY KEY ("profile_code","teeth")
);

-- CreateTable
CREATE TABLE "belt" (
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "family_code" TEXT NOT NULL,
    "profile_code" TEXT NOT NULL,
    "revision_number" INTEGER NOT NULL,
    "cord" "cord" NOT NULL,
    "cord_diameter_mm" DOUBLE PRECISION,
    "source" TEXT,
    "edition" TEXT,
    "material" TEXT,
    "hardness_shore_a" DOUBLE PRECISION,
    "colour" TEXT,
    "fabric_material" TEXT,
    "fabric_colour" TEXT,
    "thickness_mm" DOUBLE PRECISION,
    "length_tolerance_mm_per_m" DOUBLE PRECISION,
    "width_tolerance_mm" DOUBLE PRECISION,
    "thickness_tolerance_mm" DOUBLE PRECISION,
    "min_pulley_teeth" INTEGER NOT NULL,
    "min_pitch_diameter_mm" DOUBLE PRECISION,
    "min_clamp_teeth" INTEGER,
    "min_inside_idler_diameter_mm" DOUBLE PRECISION,
    "min_outside_idler_diameter_mm" DOUBLE PRECISION,
    "max_belt_speed_m_per_s" DOUBLE PRECISION,
    "intermediate_widths" BOOLEAN NOT NULL,

    CONSTRAINT "belt_pkey" PRIMARY KEY ("code")
);

-- CreateTable
CREATE TABLE "belt_variant" (
    "belt_code" TEXT NOT NULL,
    "variant" "variant" NOT NULL,
    "max_loaded_teeth" INTEGER NOT NULL,
    "order_name" TEXT,
    "allowable_strain_percent" DOUBLE PRECISION,
    "allowable_force_percent" DOUBLE PRECISION,

    CONSTRAINT "belt_variant_pkey" PRIMARY KEY ("belt_code","variant")
);

-- CreateTable
CREATE TABLE "belt_fabric" (
    "belt_code" TEXT NOT NULL,
    "fabric" "fabric" NOT NULL,
    "min_length_mm" DOUBLE PRECISION,

    CONSTRAINT "belt_fabric_pkey" PRIMARY KEY ("belt_code","fabric")
);

-- CreateTable
CREATE TABLE "belt_width" (
    "belt_code" TEXT NOT NULL,
    "width_mm" DOUBLE PRECISION NOT NULL,
    "breaking_force_n" DOUBLE PRECISION,
    "weight_kg_per_m" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "belt_width_pkey" PRIMARY KEY ("belt_code","width_mm")
);

-- CreateTable
CREATE TABLE "variant_limit" (
    "belt_code" TEXT NOT NULL,
    "width_mm" DOUBLE PRECISION NOT NULL,
    "variant" "variant" NOT NULL,
    "allowable_cord_force_n" DOUBLE PRECISION NOT NULL,
    "min_length_mm" DOUBLE PRECISION,

    CONSTRAINT "variant_limit_pkey" PRIMARY KEY ("belt_code","width_mm","variant")
);

-- CreateTable
CREATE TABLE "speed_rating" (
    "belt_code" TEXT NOT NULL,
    "speed_rpm" DOUBLE PRECISION NOT NULL,
    "specific_force_n_per_mm" DOUBLE PRECISION,
    "specific_power_w_per_mm" DOUBLE PRECISION,

    CONSTRAINT "speed_rating_pkey" PRIMARY KEY ("belt_code","speed_rpm")
);

-- CreateIndex
CREATE UNIQUE INDEX "revision_id_key" ON "revision"("id");

-- CreateIndex
CREATE INDEX "belt_family_code_idx" ON "belt"("family_code");

-- CreateIndex
CREATE INDEX "belt_profile_code_idx" ON "belt"("profile_code");

-- AddForeignKey
ALTER TABLE "stock_pulley" ADD CONSTRAINT "stock_pulley_profile_code_fkey" FOREIGN KEY ("profile_code") REFERENCES "profile"("code") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "belt" ADD CONSTRAINT "belt_family_code_fkey" FOREIGN KEY ("family_code") REFERENCES "family"("code") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "belt" ADD CONSTRAINT "belt_profile_code_fkey" FOREIGN KEY ("profile_code") REFERENCES "profile"("code") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "belt" ADD CONSTRAINT "belt_revision_number_fkey" FOREIGN KEY ("revision_number") REFERENCES "revision"("number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "belt_variant" ADD CONSTRAINT "belt_variant_belt_code_fkey" FOREIGN KEY ("belt_code") REFERENCES "belt"("code") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "belt_fabric" ADD CONSTRAINT "belt_fabric_belt_code_fkey" FOREIGN KEY ("belt_code") REFERENCES "belt"("code") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "belt_width" ADD CONSTRAINT "belt_width_belt_code_fkey" FOREIGN KEY ("belt_code") REFERENCES "belt"("code") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "variant_limit" ADD CONSTRAINT "variant_limit_belt_code_width_mm_fkey" FOREIGN KEY ("belt_code", "width_mm") REFERENCES "belt_width"("belt_code", "width_mm") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "variant_limit" ADD CONSTRAINT "variant_limit_belt_code_variant_fkey" FOREIGN KEY ("belt_code", "variant") REFERENCES "belt_variant"("belt_code", "variant") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "speed_rating" ADD CONSTRAINT "speed_rating_belt_code_fkey" FOREIGN KEY ("belt_code") REFERENCES "belt"("code") ON DELETE CASCADE ON UPDATE CASCADE;

-- Prisma's schema language cannot say what follows.

-- Codes are unique in any letter case.
CREATE UNIQUE INDEX "family_upper_code_key" ON "family" (upper("code"));
CREATE UNIQUE INDEX "profile_upper_code_key" ON "profile" (upper("code"));
CREATE UNIQUE INDEX "belt_upper_code_key" ON "belt" (upper("code"));

-- What must be present or positive. NaN sorts above Infinity, so the upper bound bars both.
ALTER TABLE "revision"
    ADD CONSTRAINT "revision_number_check" CHECK ("number" > 0);

ALTER TABLE "family"
    ADD CONSTRAINT "family_code_check" CHECK (btrim("code") <> ''),
    ADD CONSTRAINT "family_name_check" CHECK (btrim("name") <> ''),
    ADD CONSTRAINT "family_manufacturer_check" CHECK (btrim("manufacturer") <> '');

ALTER TABLE "profile"
    ADD CONSTRAINT "profile_code_check" CHECK (btrim("code") <> ''),
    ADD CONSTRAINT "profile_pitch_mm_check" CHECK ("pitch_mm" > 0 AND "pitch_mm" < 'Infinity'),
    ADD CONSTRAINT "profile_tooth_height_mm_check" CHECK ("tooth_height_mm" > 0 AND "tooth_height_mm" < 'Infinity'),
    ADD CONSTRAINT "profile_tooth_tip_width_mm_check" CHECK ("tooth_tip_width_mm" > 0 AND "tooth_tip_width_mm" < 'Infinity'),
    ADD CONSTRAINT "profile_flank_angle_deg_check" CHECK ("flank_angle_deg" >= 0 AND "flank_angle_deg" < 'Infinity'),
    ADD CONSTRAINT "profile_guide_width_mm_check" CHECK ("guide_width_mm" > 0 AND "guide_width_mm" < 'Infinity'),
    ADD CONSTRAINT "profile_guide_height_mm_check" CHECK ("guide_height_mm" > 0 AND "guide_height_mm" < 'Infinity'),
    ADD CONSTRAINT "profile_guide_angle_deg_check" CHECK ("guide_angle_deg" >= 0 AND "guide_angle_deg" < 'Infinity'),
    ADD CONSTRAINT "profile_guide_check" CHECK (num_nulls("guide_width_mm", "guide_height_mm", "guide_angle_deg") IN (0, 3));

ALTER TABLE "stock_pulley"
    ADD CONSTRAINT "stock_pulley_teeth_check" CHECK ("teeth" > 0),
    ADD CONSTRAINT "stock_pulley_max_belt_width_mm_check" CHECK ("max_belt_width_mm" > 0 AND "max_belt_width_mm" < 'Infinity');

ALTER TABLE "belt"
    ADD CONSTRAINT "belt_code_check" CHECK (btrim("code") <> ''),
    ADD CONSTRAINT "belt_name_check" CHECK (btrim("name") <> ''),
    ADD CONSTRAINT "belt_cord_diameter_mm_check" CHECK ("cord_diameter_mm" > 0 AND "cord_diameter_mm" < 'Infinity'),
    ADD CONSTRAINT "belt_hardness_shore_a_check" CHECK ("hardness_shore_a" > 0 AND "hardness_shore_a" < 'Infinity'),
    ADD CONSTRAINT "belt_thickness_mm_check" CHECK ("thickness_mm" > 0 AND "thickness_mm" < 'Infinity'),
    ADD CONSTRAINT "belt_length_tolerance_mm_per_m_check" CHECK ("length_tolerance_mm_per_m" >= 0 AND "length_tolerance_mm_per_m" < 'Infinity'),
    ADD CONSTRAINT "belt_width_tolerance_mm_check" CHECK ("width_tolerance_mm" >= 0 AND "width_tolerance_mm" < 'Infinity'),
    ADD CONSTRAINT "belt_thickness_tolerance_mm_check" CHECK ("thickness_tolerance_mm" >= 0 AND "thickness_tolerance_mm" < 'Infinity'),
    ADD CONSTRAINT "belt_min_pulley_teeth_check" CHECK ("min_pulley_teeth" > 0),
    ADD CONSTRAINT "belt_min_clamp_teeth_check" CHECK ("min_clamp_teeth" > 0),
    ADD CONSTRAINT "belt_min_pitch_diameter_mm_check" CHECK ("min_pitch_diameter_mm" > 0 AND "min_pitch_diameter_mm" < 'Infinity'),
    ADD CONSTRAINT "belt_min_inside_idler_diameter_mm_check" CHECK ("min_inside_idler_diameter_mm" > 0 AND "min_inside_idler_diameter_mm" < 'Infinity'),
    ADD CONSTRAINT "belt_min_outside_idler_diameter_mm_check" CHECK ("min_outside_idler_diameter_mm" > 0 AND "min_outside_idler_diameter_mm" < 'Infinity'),
    ADD CONSTRAINT "belt_max_belt_speed_m_per_s_check" CHECK ("max_belt_speed_m_per_s" > 0 AND "max_belt_speed_m_per_s" < 'Infinity');

ALTER TABLE "belt_variant"
    ADD CONSTRAINT "belt_variant_max_loaded_teeth_check" CHECK ("max_loaded_teeth" > 0),
    ADD CONSTRAINT "belt_variant_allowable_strain_percent_check" CHECK ("allowable_strain_percent" > 0 AND "allowable_strain_percent" < 'Infinity'),
    ADD CONSTRAINT "belt_variant_allowable_force_percent_check" CHECK ("allowable_force_percent" > 0 AND "allowable_force_percent" < 'Infinity');

ALTER TABLE "belt_fabric"
    ADD CONSTRAINT "belt_fabric_min_length_mm_check" CHECK ("min_length_mm" > 0 AND "min_length_mm" < 'Infinity');

ALTER TABLE "belt_width"
    ADD CONSTRAINT "belt_width_width_mm_check" CHECK ("width_mm" > 0 AND "width_mm" < 'Infinity'),
    ADD CONSTRAINT "belt_width_breaking_force_n_check" CHECK ("breaking_force_n" > 0 AND "breaking_force_n" < 'Infinity'),
    ADD CONSTRAINT "belt_width_weight_kg_per_m_check" CHECK ("weight_kg_per_m" > 0 AND "weight_kg_per_m" < 'Infinity');

ALTER TABLE "variant_limit"
    ADD CONSTRAINT "variant_limit_allowable_cord_force_n_check" CHECK ("allowable_cord_force_n" > 0 AND "allowable_cord_force_n" < 'Infinity'),
    ADD CONSTRAINT "variant_limit_min_length_mm_check" CHECK ("min_length_mm" > 0 AND "min_length_mm" < 'Infinity');

ALTER TABLE "speed_rating"
    ADD CONSTRAINT "speed_rating_speed_rpm_check" CHECK ("speed_rpm" >= 0 AND "speed_rpm" < 'Infinity'),
    ADD CONSTRAINT "speed_rating_specific_force_n_per_mm_check" CHECK ("specific_force_n_per_mm" > 0 AND "specific_force_n_per_mm" < 'Infinity'),
    ADD CONSTRAINT "speed_rating_specific_power_w_per_mm_check" CHECK ("specific_power_w_per_mm" >= 0 AND "specific_power_w_per_mm" < 'Infinity'),
    ADD CONSTRAINT "speed_rating_figure_check" CHECK ("specific_force_n_per_mm" IS NOT NULL OR ("speed_rpm" > 0 AND "specific_power_w_per_mm" IS NOT NULL));
