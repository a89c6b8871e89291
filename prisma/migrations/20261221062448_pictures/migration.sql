-- CreateTable
CREATE TABLE "PictureChunk" (
    "scenarioId" TEXT NOT NULL,
    "pictureId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,
    "storedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "PictureChunk_pkey" PRIMARY KEY ("scenarioId","pictureId","position")
);

-- AddForeignKey
ALTER TABLE "PictureChunk" ADD CONSTRAINT "PictureChunk_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;
