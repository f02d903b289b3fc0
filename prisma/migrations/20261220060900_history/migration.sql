-- AlterTable
ALTER TABLE "revision" ADD COLUMN     "prior_digest" TEXT;

-- CreateTable
CREATE TABLE "revision_record" (
    "revision_number" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "entity" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "code_key" TEXT NOT NULL,
    "figure_count" INTEGER NOT NULL,
    "delta" TEXT NOT NULL,

    CONSTRAINT "revision_record_pkey" PRIMARY KEY ("revision_number","position")
);

-- CreateTable
CREATE TABLE "revision_stronger_belt" (
    "revision_number" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "code" TEXT NOT NULL,
    "reasons" TEXT[],

    CONSTRAINT "revision_stronger_belt_pkey" PRIMARY KEY ("revision_number","position")
);

-- AddForeignKey
ALTER TABLE "revision_record" ADD CONSTRAINT "revision_record_revision_number_fkey" FOREIGN KEY ("revision_number") REFERENCES "revision"("number") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "revision_stronger_belt" ADD CONSTRAINT "revision_stronger_belt_revision_number_fkey" FOREIGN KEY ("revision_number") REFERENCES "revision"("number") ON DELETE CASCADE ON UPDATE CASCADE;
