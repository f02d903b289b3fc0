CREATE TYPE public.cord AS ENUM (
    'STEEL',
    'HIGH_FLEX_STEEL',
    'STAINLESS_STEEL',
    'ARAMID'
);
CREATE TYPE public.fabric AS ENUM (
    'TOOTH_SIDE',
    'BACK',
    'BOTH_SIDES'
);
CREATE TYPE public.variant AS ENUM (
    'LINEAR',
    'V',
    'V_SHORT_JOINT',
    'FLEX'
);
CREATE TABLE public._prisma_migrations (
    id character varying(36) NOT NULL,
    checksum character varying(64) NOT NULL,
    finished_at timestamp with time zone,
    migration_name character varying(255) NOT NULL,
    logs text,
    rolled_back_at timestamp with time zone,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    applied_steps_count integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.belt (
    code text NOT NULL,
    name text NOT NULL,
    family_code text NOT NULL,
    profile_code text NOT NULL,
    revision_number integer NOT NULL,
    cord public.cord NOT NULL,
    cord_diameter_mm double precision,
    source text,
    edition text,
    material text,
    hardness_shore_a double precision,
    colour text,
    fabric_material text,
    fabric_colour text,
    thickness_mm double precision,
    length_tolerance_mm_per_m double precision,
    width_tolerance_mm double precision,
    thickness_tolerance_mm double precision,
    min_pulley_teeth integer NOT NULL,
    min_pitch_diameter_mm double precision,
    min_clamp_teeth integer,
    min_inside_idler_diameter_mm double precision,
    min_outside_idler_diameter_mm double precision,
    max_belt_speed_m_per_s double precision,
    intermediate_widths boolean NOT NULL,
    CONSTRAINT belt_code_check CHECK ((btrim(code) <> ''::text)),
    CONSTRAINT belt_cord_diameter_mm_check CHECK (((cord_diameter_mm > (0)::double precision) AND (cord_diameter_mm < 'Infinity'::double precision))),
    CONSTRAINT belt_hardness_shore_a_check CHECK (((hardness_shore_a > (0)::double precision) AND (hardness_shore_a < 'Infinity'::double precision))),
    CONSTRAINT belt_length_tolerance_mm_per_m_check CHECK (((length_tolerance_mm_per_m >= (0)::double precision) AND (length_tolerance_mm_per_m < 'Infinity'::double precision))),
    CONSTRAINT belt_max_belt_speed_m_per_s_check CHECK (((max_belt_speed_m_per_s > (0)::double precision) AND (max_belt_speed_m_per_s < 'Infinity'::double precision))),
    CONSTRAINT belt_min_clamp_teeth_check CHECK ((min_clamp_teeth > 0)),
    CONSTRAINT belt_min_inside_idler_diameter_mm_check CHECK (((min_inside_idler_diameter_mm > (0)::double precision) AND (min_inside_idler_diameter_mm < 'Infinity'::double precision))),
    CONSTRAINT belt_min_outside_idler_diameter_mm_check CHECK (((min_outside_idler_diameter_mm > (0)::double precision) AND (min_outside_idler_diameter_mm < 'Infinity'::double precision))),
    CONSTRAINT belt_min_pitch_diameter_mm_check CHECK (((min_pitch_diameter_mm > (0)::double precision) AND (min_pitch_diameter_mm < 'Infinity'::double precision))),
    CONSTRAINT belt_min_pulley_teeth_check CHECK ((min_pulley_teeth > 0)),
    CONSTRAINT belt_name_check CHECK ((btrim(name) <> ''::text)),
    CONSTRAINT belt_thickness_mm_check CHECK (((thickness_mm > (0)::double precision) AND (thickness_mm < 'Infinity'::double precision))),
    CONSTRAINT belt_thickness_tolerance_mm_check CHECK (((thickness_tolerance_mm >= (0)::double precision) AND (thickness_tolerance_mm < 'Infinity'::double precision))),
    CONSTRAINT belt_width_tolerance_mm_check CHECK (((width_tolerance_mm >= (0)::double precision) AND (width_tolerance_mm < 'Infinity'::double precision)))
);
CREATE TABLE public.belt_fabric (
    belt_code text NOT NULL,
    fabric public.fabric NOT NULL,
    min_length_mm double precision,
    CONSTRAINT belt_fabric_min_length_mm_check CHECK (((min_length_mm > (0)::double precision) AND (min_length_mm < 'Infinity'::double precision)))
);
CREATE TABLE public.belt_variant (
    belt_code text NOT NULL,
    variant public.variant NOT NULL,
    max_loaded_teeth integer NOT NULL,
    order_name text,
    allowable_strain_percent double precision,
    allowable_force_percent double precision,
    CONSTRAINT belt_variant_allowable_force_percent_check CHECK (((allowable_force_percent > (0)::double precision) AND (allowable_force_percent < 'Infinity'::double precision))),
    CONSTRAINT belt_variant_allowable_strain_percent_check CHECK (((allowable_strain_percent > (0)::double precision) AND (allowable_strain_percent < 'Infinity'::double precision))),
    CONSTRAINT belt_variant_max_loaded_teeth_check CHECK ((max_loaded_teeth > 0))
);
CREATE TABLE public.belt_width (
    belt_code text NOT NULL,
    width_mm double precision NOT NULL,
    breaking_force_n double precision,
    weight_kg_per_m double precision NOT NULL,
    CONSTRAINT belt_width_breaking_force_n_check CHECK (((breaking_force_n > (0)::double precision) AND (breaking_force_n < 'Infinity'::double precision))),
    CONSTRAINT belt_width_weight_kg_per_m_check CHECK (((weight_kg_per_m > (0)::double precision) AND (weight_kg_per_m < 'Infinity'::double precision))),
    CONSTRAINT belt_width_width_mm_check CHECK (((width_mm > (0)::double precision) AND (width_mm < 'Infinity'::double precision)))
);
CREATE TABLE public.family (
    code text NOT NULL,
    name text NOT NULL,
    manufacturer text NOT NULL,
    CONSTRAINT family_code_check CHECK ((btrim(code) <> ''::text)),
    CONSTRAINT family_manufacturer_check CHECK ((btrim(manufacturer) <> ''::text)),
    CONSTRAINT family_name_check CHECK ((btrim(name) <> ''::text))
);
CREATE TABLE public.profile (
    code text NOT NULL,
    pitch_mm double precision NOT NULL,
    tooth_height_mm double precision,
    tooth_tip_width_mm double precision,
    flank_angle_deg double precision,
    guide_width_mm double precision,
    guide_height_mm double precision,
    guide_angle_deg double precision,
    stock_pulley_source text,
    CONSTRAINT profile_code_check CHECK ((btrim(code) <> ''::text)),
    CONSTRAINT profile_flank_angle_deg_check CHECK (((flank_angle_deg >= (0)::double precision) AND (flank_angle_deg < 'Infinity'::double precision))),
    CONSTRAINT profile_guide_angle_deg_check CHECK (((guide_angle_deg >= (0)::double precision) AND (guide_angle_deg < 'Infinity'::double precision))),
    CONSTRAINT profile_guide_check CHECK ((num_nulls(guide_width_mm, guide_height_mm, guide_angle_deg) = ANY (ARRAY[0, 3]))),
    CONSTRAINT profile_guide_height_mm_check CHECK (((guide_height_mm > (0)::double precision) AND (guide_height_mm < 'Infinity'::double precision))),
    CONSTRAINT profile_guide_width_mm_check CHECK (((guide_width_mm > (0)::double precision) AND (guide_width_mm < 'Infinity'::double precision))),
    CONSTRAINT profile_pitch_mm_check CHECK (((pitch_mm > (0)::double precision) AND (pitch_mm < 'Infinity'::double precision))),
    CONSTRAINT profile_tooth_height_mm_check CHECK (((tooth_height_mm > (0)::double precision) AND (tooth_height_mm < 'Infinity'::double precision))),
    CONSTRAINT profile_tooth_tip_width_mm_check CHECK (((tooth_tip_width_mm > (0)::double precision) AND (tooth_tip_width_mm < 'Infinity'::double precision)))
);
CREATE TABLE public.revision (
    number integer NOT NULL,
    id uuid NOT NULL,
    created_at timestamp(3) with time zone NOT NULL,
    summary text NOT NULL,
    CONSTRAINT revision_number_check CHECK ((number > 0))
);
CREATE TABLE public.speed_rating (
    belt_code text NOT NULL,
    speed_rpm double precision NOT NULL,
    specific_force_n_per_mm double precision,
    specific_power_w_per_mm double precision,
    CONSTRAINT speed_rating_figure_check CHECK (((specific_force_n_per_mm IS NOT NULL) OR ((speed_rpm > (0)::double precision) AND (specific_power_w_per_mm IS NOT NULL)))),
    CONSTRAINT speed_rating_specific_force_n_per_mm_check CHECK (((specific_force_n_per_mm > (0)::double precision) AND (specific_force_n_per_mm < 'Infinity'::double precision))),
    CONSTRAINT speed_rating_specific_power_w_per_mm_check CHECK (((specific_power_w_per_mm >= (0)::double precision) AND (specific_power_w_per_mm < 'Infinity'::double precision))),
    CONSTRAINT speed_rating_speed_rpm_check CHECK (((speed_rpm >= (0)::double precision) AND (speed_rpm < 'Infinity'::double precision)))
);
CREATE TABLE public.stock_pulley (
    profile_code text NOT NULL,
    teeth integer NOT NULL,
    max_belt_width_mm double precision,
    CONSTRAINT stock_pulley_max_belt_width_mm_check CHECK (((max_belt_width_mm > (0)::double precision) AND (max_belt_width_mm < 'Infinity'::double precision))),
    CONSTRAINT stock_pulley_teeth_check CHECK ((teeth > 0))
);
CREATE TABLE public.variant_limit (
    belt_code text NOT NULL,
    width_mm double precision NOT NULL,
    variant public.variant NOT NULL,
    allowable_cord_force_n double precision NOT NULL,
    min_length_mm double precision,
    CONSTRAINT variant_limit_allowable_cord_force_n_check CHECK (((allowable_cord_force_n > (0)::double precision) AND (allowable_cord_force_n < 'Infinity'::double precision))),
    CONSTRAINT variant_limit_min_length_mm_check CHECK (((min_length_mm > (0)::double precision) AND (min_length_mm < 'Infinity'::double precision)))
);
INSERT INTO public._prisma_migrations VALUES
	('7da7944d-b6ee-4e59-8a2a-f6963f00026e', '621accda34110d9be54dd32ff27726885e1b02b656959119f89784356726c72b', '2026-12-20 05:41:08.862+00', '20261220011808_catalogue', NULL, NULL, '2026-12-20 05:41:08.535+00', 1);
INSERT INTO public.belt VALUES
	('ALPHA-FLEX-T20-HF', 'optibelt ALPHA FLEX T20 - HF', 'ALPHA-FLEX', 'T20', 1, 'HIGH_FLEX_STEEL', 1, 'Optibelt GmbH, technical data sheet optibelt ALPHA FLEX T20 - HF', '09/2019', 'Thermoplastic polyurethane', 92, 'white', 'Polyamide', 'green', 8, 0.5, 0.7, 0.3, 12, 76.39, NULL, 100, 120, NULL, true),
	('ALPHA-LV-T5K6-ST', 'optibelt ALPHA LINEAR / V T5K6 - ST', 'ALPHA-LV', 'T5K6', 1, 'STEEL', 0.3, 'Optibelt GmbH, technical data sheet optibelt ALPHA LINEAR / V T5K6 - ST', NULL, 'Thermoplastic polyurethane', 92, 'white', 'Polyamide', 'green', 2.2, 0.5, 0.5, 0.15, 20, 31.83, 8, 28, 45, 80, true),
	('ALPHA-FLEX-T10-RF', 'optibelt ALPHA FLEX T10 - RF', 'ALPHA-FLEX', 'T10', 2, 'STAINLESS_STEEL', 0.6, 'Optibelt GmbH, technical data sheet optibelt ALPHA FLEX T10 - RF', NULL, 'Thermoplastic polyurethane', 92, 'white', 'Polyamide', 'green', 4.5, 0.5, 0.5, 0.3, 15, 47.75, NULL, 60, 65, 60, true),
	('ALPHA-LV-AT10-HF', '=Größe "A", _x0041_
second line', 'ALPHA-LV', 'AT10', 2, 'HIGH_FLEX_STEEL', 0.9, 'Optibelt GmbH, technical data sheet optibelt ALPHA LINEAR / V AT10 - HF', '07/2020', 'Thermoplastic polyurethane', 92, 'white', 'Polyamide', 'green', 4.5, 0.5, 0.5, 0.3, 12, 38.2, 8, 32, 75, 60, true),
	('ALPHA-LV-T10K13-ST', 'optibelt ALPHA LINEAR / V T10K13', 'ALPHA-LV', 'T10K13', 2, 'STEEL', 0.6, 'Optibelt GmbH, technical data sheet optibelt ALPHA LINEAR / V T10K13', '05/2011', 'Thermoplastic polyurethane', 92, 'white', 'Polyamide', NULL, 4.5, 0.5, 0.5, 0.3, 25, 79.58, 8, 76, 90, NULL, true);
INSERT INTO public.belt_fabric VALUES
	('ALPHA-FLEX-T20-HF', 'TOOTH_SIDE', NULL),
	('ALPHA-LV-T5K6-ST', 'TOOTH_SIDE', NULL),
	('ALPHA-LV-T5K6-ST', 'BACK', NULL),
	('ALPHA-LV-T5K6-ST', 'BOTH_SIDES', NULL),
	('ALPHA-FLEX-T10-RF', 'TOOTH_SIDE', 1500),
	('ALPHA-LV-AT10-HF', 'TOOTH_SIDE', NULL),
	('ALPHA-LV-AT10-HF', 'BACK', NULL),
	('ALPHA-LV-AT10-HF', 'BOTH_SIDES', NULL),
	('ALPHA-LV-T10K13-ST', 'TOOTH_SIDE', NULL),
	('ALPHA-LV-T10K13-ST', 'BACK', NULL),
	('ALPHA-LV-T10K13-ST', 'BOTH_SIDES', NULL);
INSERT INTO public.belt_variant VALUES
	('ALPHA-FLEX-T20-HF', 'FLEX', 12, 'optibelt ALPHA FLEX', NULL, 25),
	('ALPHA-LV-T5K6-ST', 'LINEAR', 12, 'optibelt ALPHA LINEAR', 0.44, 25),
	('ALPHA-LV-T5K6-ST', 'V', 6, 'optibelt ALPHA V', NULL, 12.5),
	('ALPHA-FLEX-T10-RF', 'FLEX', 12, 'optibelt ALPHA FLEX', NULL, 25),
	('ALPHA-LV-AT10-HF', 'LINEAR', 12, 'optibelt ALPHA LINEAR', 0.5, 25),
	('ALPHA-LV-AT10-HF', 'V', 6, 'optibelt ALPHA V', NULL, 12.5),
	('ALPHA-LV-AT10-HF', 'V_SHORT_JOINT', 6, 'optibelt ALPHA V', NULL, 6.25),
	('ALPHA-LV-T10K13-ST', 'LINEAR', 12, 'optibelt ALPHA LINEAR', NULL, 25),
	('ALPHA-LV-T10K13-ST', 'V', 6, 'optibelt ALPHA V', NULL, 12.5);
INSERT INTO public.belt_width VALUES
	('ALPHA-FLEX-T20-HF', 16, 9520, 0.118),
	('ALPHA-FLEX-T20-HF', 20, 11880, 0.148),
	('ALPHA-FLEX-T20-HF', 25, 16640, 0.185),
	('ALPHA-FLEX-T20-HF', 32, 21400, 0.237),
	('ALPHA-FLEX-T20-HF', 50, 35680, 0.37),
	('ALPHA-FLEX-T20-HF', 75, 55920, 0.555),
	('ALPHA-FLEX-T20-HF', 100, 76160, 0.74),
	('ALPHA-LV-T5K6-ST', 25, 3120, 0.074),
	('ALPHA-LV-T5K6-ST', 32, 4120, 0.089),
	('ALPHA-LV-T5K6-ST', 50, 6600, 0.128),
	('ALPHA-LV-T5K6-ST', 75, 10360, 0.181),
	('ALPHA-LV-T5K6-ST', 100, 13840, 0.235),
	('ALPHA-FLEX-T10-RF', 16, 3740, 0.074),
	('ALPHA-LV-AT10-HF', 25, 13840, 0.14),
	('ALPHA-LV-T10K13-ST', 32, 12200, 0.212);
INSERT INTO public.family VALUES
	('ALPHA-FLEX', 'optibelt ALPHA FLEX', 'Optibelt'),
	('ALPHA-LV', 'optibelt ALPHA LINEAR / V', 'Optibelt');
INSERT INTO public.profile VALUES
	('T10K13', 10, 2.5, 3.5, 40, 13, 6.5, 38, NULL),
	('T20', 20, 5, 6.5, 40, NULL, NULL, NULL, 'SATI'),
	('T5K6', 5, 1.2, 1.8, 40, 6, 4, 38, NULL),
	('AT10', 10, 2.5, 5, 50, NULL, NULL, NULL, 'Optibelt'),
	('T10', 10, 2.5, 3.5, 40, NULL, NULL, NULL, 'Optibelt');
INSERT INTO public.revision VALUES
	(1, '815c556b-ef6f-4195-bf20-953df54ffb01', '2026-12-20 05:41:09.491+00', 'Added 2 families (ALPHA-FLEX, ALPHA-LV), 5 profiles (AT10, T10, T10K13, T20, T5K6), 5 belts (ALPHA-FLEX-T10-RF, ALPHA-FLEX-T20-HF, ALPHA-LV-AT10-HF, ALPHA-LV-T10K13-ST, ALPHA-LV-T5K6-ST).'),
	(2, 'ee2e0b6e-fcb2-4d81-b0a0-16d3be07d1c4', '2026-12-20 05:41:09.993+00', 'Changed 2 profiles (AT10, T10), 3 belts (ALPHA-FLEX-T10-RF, ALPHA-LV-AT10-HF, ALPHA-LV-T10K13-ST).');
INSERT INTO public.speed_rating VALUES
	('ALPHA-FLEX-T20-HF', 0, 10.4, 0),
	('ALPHA-FLEX-T20-HF', 20, NULL, 0.067),
	('ALPHA-FLEX-T20-HF', 40, 9.717, 0.13),
	('ALPHA-FLEX-T20-HF', 60, NULL, 0.189),
	('ALPHA-FLEX-T20-HF', 80, 9.217, 0.246),
	('ALPHA-FLEX-T20-HF', 100, NULL, 0.3),
	('ALPHA-FLEX-T20-HF', 200, 8.216, 0.548),
	('ALPHA-FLEX-T20-HF', 300, NULL, 0.766),
	('ALPHA-FLEX-T20-HF', 400, 7.229, 0.964),
	('ALPHA-FLEX-T20-HF', 500, NULL, 1.146),
	('ALPHA-FLEX-T20-HF', 600, NULL, 1.317),
	('ALPHA-FLEX-T20-HF', 700, NULL, 1.477),
	('ALPHA-FLEX-T20-HF', 800, 6.104, 1.628),
	('ALPHA-FLEX-T20-HF', 900, NULL, 1.771),
	('ALPHA-FLEX-T20-HF', 1000, NULL, 1.907),
	('ALPHA-FLEX-T20-HF', 1100, NULL, 2.037),
	('ALPHA-FLEX-T20-HF', 1200, NULL, 2.161),
	('ALPHA-FLEX-T20-HF', 1300, NULL, 2.28),
	('ALPHA-FLEX-T20-HF', 1400, NULL, 2.394),
	('ALPHA-FLEX-T20-HF', 1500, NULL, 2.504),
	('ALPHA-FLEX-T20-HF', 1600, 4.893, 2.609),
	('ALPHA-FLEX-T20-HF', 1700, NULL, 2.711),
	('ALPHA-FLEX-T20-HF', 1800, NULL, 2.809),
	('ALPHA-FLEX-T20-HF', 1900, NULL, 2.903),
	('ALPHA-FLEX-T20-HF', 2000, NULL, 2.994),
	('ALPHA-FLEX-T20-HF', 2200, NULL, 3.167),
	('ALPHA-FLEX-T20-HF', 2400, NULL, 3.329),
	('ALPHA-FLEX-T20-HF', 2600, NULL, 3.479),
	('ALPHA-FLEX-T20-HF', 2800, NULL, 3.62),
	('ALPHA-FLEX-T20-HF', 3000, NULL, 3.753),
	('ALPHA-FLEX-T20-HF', 3200, 3.634, 3.876),
	('ALPHA-FLEX-T20-HF', 3400, NULL, 3.992),
	('ALPHA-FLEX-T20-HF', 3600, NULL, 4.1),
	('ALPHA-FLEX-T20-HF', 3800, NULL, 4.202),
	('ALPHA-FLEX-T20-HF', 4000, NULL, 4.297),
	('ALPHA-FLEX-T20-HF', 4500, NULL, 4.507),
	('ALPHA-FLEX-T20-HF', 5000, NULL, 4.681),
	('ALPHA-FLEX-T20-HF', 5500, NULL, 4.825),
	('ALPHA-FLEX-T20-HF', 6000, NULL, 4.94),
	('ALPHA-FLEX-T20-HF', 6500, NULL, 5.028),
	('ALPHA-LV-T5K6-ST', 0, 2.45, NULL),
	('ALPHA-LV-T5K6-ST', 20, 2.377, NULL),
	('ALPHA-LV-T5K6-ST', 40, 2.317, NULL),
	('ALPHA-LV-T5K6-ST', 60, 2.266, NULL),
	('ALPHA-LV-T5K6-ST', 80, 2.222, NULL),
	('ALPHA-LV-T5K6-ST', 100, 2.183, NULL),
	('ALPHA-LV-T5K6-ST', 200, 2.035, NULL),
	('ALPHA-LV-T5K6-ST', 300, 1.932, NULL),
	('ALPHA-LV-T5K6-ST', 400, 1.852, NULL),
	('ALPHA-LV-T5K6-ST', 500, 1.788, NULL),
	('ALPHA-LV-T5K6-ST', 600, 1.734, NULL),
	('ALPHA-LV-T5K6-ST', 700, 1.687, NULL),
	('ALPHA-LV-T5K6-ST', 800, 1.646, NULL),
	('ALPHA-LV-T5K6-ST', 900, 1.609, NULL),
	('ALPHA-LV-T5K6-ST', 1000, 1.576, NULL),
	('ALPHA-LV-T5K6-ST', 1100, 1.546, NULL),
	('ALPHA-LV-T5K6-ST', 1200, 1.518, NULL),
	('ALPHA-LV-T5K6-ST', 1300, 1.493, NULL),
	('ALPHA-LV-T5K6-ST', 1400, 1.469, NULL),
	('ALPHA-LV-T5K6-ST', 1500, 1.446, NULL),
	('ALPHA-LV-T5K6-ST', 1600, 1.425, NULL),
	('ALPHA-LV-T5K6-ST', 1700, 1.406, NULL),
	('ALPHA-LV-T5K6-ST', 1800, 1.387, NULL),
	('ALPHA-LV-T5K6-ST', 1900, 1.369, NULL),
	('ALPHA-LV-T5K6-ST', 2000, 1.352, NULL),
	('ALPHA-LV-T5K6-ST', 2200, 1.321, NULL),
	('ALPHA-LV-T5K6-ST', 2400, 1.292, NULL),
	('ALPHA-LV-T5K6-ST', 2600, 1.266, NULL),
	('ALPHA-LV-T5K6-ST', 2800, 1.241, NULL),
	('ALPHA-LV-T5K6-ST', 3000, 1.218, NULL),
	('ALPHA-LV-T5K6-ST', 3200, 1.196, NULL),
	('ALPHA-LV-T5K6-ST', 3400, 1.176, NULL),
	('ALPHA-LV-T5K6-ST', 3600, 1.157, NULL),
	('ALPHA-LV-T5K6-ST', 3800, 1.139, NULL),
	('ALPHA-LV-T5K6-ST', 4000, 1.122, NULL),
	('ALPHA-LV-T5K6-ST', 4500, 1.082, NULL),
	('ALPHA-LV-T5K6-ST', 5000, 1.047, NULL),
	('ALPHA-LV-T5K6-ST', 5500, 1.014, NULL),
	('ALPHA-LV-T5K6-ST', 6000, 0.985, NULL),
	('ALPHA-LV-T5K6-ST', 6500, 0.958, NULL),
	('ALPHA-LV-T5K6-ST', 7000, 0.933, NULL),
	('ALPHA-LV-T5K6-ST', 7500, 0.909, NULL),
	('ALPHA-LV-T5K6-ST', 8000, 0.887, NULL),
	('ALPHA-LV-T5K6-ST', 8500, 0.867, NULL),
	('ALPHA-LV-T5K6-ST', 9000, 0.848, NULL),
	('ALPHA-LV-T5K6-ST', 9500, 0.829, NULL),
	('ALPHA-LV-T5K6-ST', 10000, 0.812, NULL),
	('ALPHA-FLEX-T10-RF', 0, 5.2, 0),
	('ALPHA-FLEX-T10-RF', 40, 4.879, 0.033),
	('ALPHA-FLEX-T10-RF', 1000, NULL, 0.511),
	('ALPHA-LV-AT10-HF', 0, 7.5, NULL),
	('ALPHA-LV-AT10-HF', 40, 7.273, NULL),
	('ALPHA-LV-AT10-HF', 1000, 4.971, NULL),
	('ALPHA-LV-T10K13-ST', 0, 5.2, NULL),
	('ALPHA-LV-T10K13-ST', 40, 4.879, NULL),
	('ALPHA-LV-T10K13-ST', 1000, 3.066, NULL);
INSERT INTO public.stock_pulley VALUES
	('T20', 18, NULL),
	('T20', 20, NULL),
	('T20', 22, NULL),
	('T20', 24, NULL),
	('T20', 25, NULL),
	('T20', 30, NULL),
	('T20', 32, NULL),
	('T20', 36, NULL),
	('T20', 40, NULL),
	('T20', 48, NULL),
	('T20', 60, NULL),
	('T20', 72, NULL),
	('AT10', 15, 25),
	('AT10', 16, 25),
	('T10', 12, 25),
	('T10', 14, 25);
INSERT INTO public.variant_limit VALUES
	('ALPHA-FLEX-T20-HF', 16, 'FLEX', 2380, 1500),
	('ALPHA-FLEX-T20-HF', 20, 'FLEX', 2970, 1500),
	('ALPHA-FLEX-T20-HF', 25, 'FLEX', 4160, 1500),
	('ALPHA-FLEX-T20-HF', 32, 'FLEX', 5350, 1500),
	('ALPHA-FLEX-T20-HF', 50, 'FLEX', 8920, 1500),
	('ALPHA-FLEX-T20-HF', 75, 'FLEX', 13980, 1500),
	('ALPHA-FLEX-T20-HF', 100, 'FLEX', 19040, 1500),
	('ALPHA-LV-T5K6-ST', 25, 'LINEAR', 780, 1000),
	('ALPHA-LV-T5K6-ST', 25, 'V', 390, 1000),
	('ALPHA-LV-T5K6-ST', 32, 'LINEAR', 1030, 1000),
	('ALPHA-LV-T5K6-ST', 32, 'V', 515, 1000),
	('ALPHA-LV-T5K6-ST', 50, 'LINEAR', 1650, 1000),
	('ALPHA-LV-T5K6-ST', 50, 'V', 825, 1000),
	('ALPHA-LV-T5K6-ST', 75, 'LINEAR', 2590, 1000),
	('ALPHA-LV-T5K6-ST', 75, 'V', 1295, 1000),
	('ALPHA-LV-T5K6-ST', 100, 'LINEAR', 3460, 1000),
	('ALPHA-LV-T5K6-ST', 100, 'V', 1730, 1000),
	('ALPHA-FLEX-T10-RF', 16, 'FLEX', 935, 1100),
	('ALPHA-LV-AT10-HF', 25, 'LINEAR', 3460, NULL),
	('ALPHA-LV-AT10-HF', 25, 'V', 1730, 700),
	('ALPHA-LV-AT10-HF', 25, 'V_SHORT_JOINT', 860, 400),
	('ALPHA-LV-T10K13-ST', 32, 'LINEAR', 3050, 1000),
	('ALPHA-LV-T10K13-ST', 32, 'V', 1525, 1000);
ALTER TABLE ONLY public._prisma_migrations
    ADD CONSTRAINT _prisma_migrations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.belt_fabric
    ADD CONSTRAINT belt_fabric_pkey PRIMARY KEY (belt_code, fabric);
ALTER TABLE ONLY public.belt
    ADD CONSTRAINT belt_pkey PRIMARY KEY (code);
ALTER TABLE ONLY public.belt_variant
    ADD CONSTRAINT belt_variant_pkey PRIMARY KEY (belt_code, variant);
ALTER TABLE ONLY public.belt_width
    ADD CONSTRAINT belt_width_pkey PRIMARY KEY (belt_code, width_mm);
ALTER TABLE ONLY public.family
    ADD CONSTRAINT family_pkey PRIMARY KEY (code);
ALTER TABLE ONLY public.profile
    ADD CONSTRAINT profile_pkey PRIMARY KEY (code);
ALTER TABLE ONLY public.revision
    ADD CONSTRAINT revision_pkey PRIMARY KEY (number);
ALTER TABLE ONLY public.speed_rating
    ADD CONSTRAINT speed_rating_pkey PRIMARY KEY (belt_code, speed_rpm);
ALTER TABLE ONLY public.stock_pulley
    ADD CONSTRAINT stock_pulley_pkey PRIMARY KEY (profile_code, teeth);
ALTER TABLE ONLY public.variant_limit
    ADD CONSTRAINT variant_limit_pkey PRIMARY KEY (belt_code, width_mm, variant);
CREATE INDEX belt_family_code_idx ON public.belt USING btree (family_code);
CREATE INDEX belt_profile_code_idx ON public.belt USING btree (profile_code);
CREATE UNIQUE INDEX belt_upper_code_key ON public.belt USING btree (upper(code));
CREATE UNIQUE INDEX family_upper_code_key ON public.family USING btree (upper(code));
CREATE UNIQUE INDEX profile_upper_code_key ON public.profile USING btree (upper(code));
CREATE UNIQUE INDEX revision_id_key ON public.revision USING btree (id);
ALTER TABLE ONLY public.belt_fabric
    ADD CONSTRAINT belt_fabric_belt_code_fkey FOREIGN KEY (belt_code) REFERENCES public.belt(code) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.belt
    ADD CONSTRAINT belt_family_code_fkey FOREIGN KEY (family_code) REFERENCES public.family(code) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public.belt
    ADD CONSTRAINT belt_profile_code_fkey FOREIGN KEY (profile_code) REFERENCES public.profile(code) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public.belt
    ADD CONSTRAINT belt_revision_number_fkey FOREIGN KEY (revision_number) REFERENCES public.revision(number) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public.belt_variant
    ADD CONSTRAINT belt_variant_belt_code_fkey FOREIGN KEY (belt_code) REFERENCES public.belt(code) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.belt_width
    ADD CONSTRAINT belt_width_belt_code_fkey FOREIGN KEY (belt_code) REFERENCES public.belt(code) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.speed_rating
    ADD CONSTRAINT speed_rating_belt_code_fkey FOREIGN KEY (belt_code) REFERENCES public.belt(code) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.stock_pulley
    ADD CONSTRAINT stock_pulley_profile_code_fkey FOREIGN KEY (profile_code) REFERENCES public.profile(code) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.variant_limit
    ADD CONSTRAINT variant_limit_belt_code_variant_fkey FOREIGN KEY (belt_code, variant) REFERENCES public.belt_variant(belt_code, variant) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.variant_limit
    ADD CONSTRAINT variant_limit_belt_code_width_mm_fkey FOREIGN KEY (belt_code, width_mm) REFERENCES public.belt_width(belt_code, width_mm) ON UPDATE CASCADE ON DELETE CASCADE;
