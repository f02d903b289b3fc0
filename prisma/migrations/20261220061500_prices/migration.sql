ALTER TABLE "revision" ADD COLUMN "public_summary" TEXT;

CREATE TABLE "belt_price_list" (
    "code" TEXT NOT NULL,
    "revision_number" INTEGER NOT NULL,

    CONSTRAINT "belt_price_list_pkey" PRIMARY KEY ("code")
);

CREATE TABLE "belt_price" (
    "code" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "variant" "variant" NOT NULL,
    "width_mm" DOUBLE PRECISION NOT NULL,
    "length_mm" DOUBLE PRECISION,
    "currency" TEXT NOT NULL,
    "per_metre" DECIMAL(15,6),
    "per_piece" DECIMAL(15,6),

    CONSTRAINT "belt_price_pkey" PRIMARY KEY ("code","position")
);

CREATE TABLE "fabric_surcharge" (
    "code" TEXT NOT NULL,
    "fabric" "fabric" NOT NULL,
    "percent" DECIMAL(15,6),

    CONSTRAINT "fabric_surcharge_pkey" PRIMARY KEY ("code","fabric")
);

CREATE TABLE "pulley_price_list" (
    "code" TEXT NOT NULL,
    "revision_number" INTEGER NOT NULL,

    CONSTRAINT "pulley_price_list_pkey" PRIMARY KEY ("code")
);

CREATE TABLE "pulley_price" (
    "code" TEXT NOT NULL,
    "supplier" TEXT NOT NULL,
    "designation" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "per_piece" DECIMAL(15,6),

    CONSTRAINT "pulley_price_pkey" PRIMARY KEY ("code","supplier","designation")
);

-- A changed belt is deleted and inserted again, and its prices stay: these are checked on commit.
ALTER TABLE "belt_price_list" ADD CONSTRAINT "belt_price_list_code_fkey" FOREIGN KEY ("code") REFERENCES "belt"("code") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "pulley_price_list" ADD CONSTRAINT "pulley_price_list_code_fkey" FOREIGN KEY ("code") REFERENCES "profile"("code") ON DELETE NO ACTION ON UPDATE NO ACTION DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE "belt_price" ADD CONSTRAINT "belt_price_code_fkey" FOREIGN KEY ("code") REFERENCES "belt_price_list"("code") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "fabric_surcharge" ADD CONSTRAINT "fabric_surcharge_code_fkey" FOREIGN KEY ("code") REFERENCES "belt_price_list"("code") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "pulley_price" ADD CONSTRAINT "pulley_price_code_fkey" FOREIGN KEY ("code") REFERENCES "pulley_price_list"("code") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "belt_price"
    ADD CONSTRAINT "belt_price_width_mm_check" CHECK ("width_mm" > 0 AND "width_mm" < 'Infinity'),
    ADD CONSTRAINT "belt_price_length_mm_check" CHECK ("length_mm" > 0 AND "length_mm" < 'Infinity'),
    ADD CONSTRAINT "belt_price_currency_check" CHECK ("currency" ~ '^[A-Z]{3}$'),
    ADD CONSTRAINT "belt_price_per_metre_check" CHECK ("per_metre" >= 0 AND "per_metre" <> 'NaN'),
    ADD CONSTRAINT "belt_price_per_piece_check" CHECK ("per_piece" >= 0 AND "per_piece" <> 'NaN');

ALTER TABLE "fabric_surcharge"
    ADD CONSTRAINT "fabric_surcharge_percent_check" CHECK ("percent" >= 0 AND "percent" <> 'NaN');

ALTER TABLE "pulley_price"
    ADD CONSTRAINT "pulley_price_currency_check" CHECK ("currency" ~ '^[A-Z]{3}$'),
    ADD CONSTRAINT "pulley_price_per_piece_check" CHECK ("per_piece" >= 0 AND "per_piece" <> 'NaN');
