-- CreateEnum
CREATE TYPE "Role" AS ENUM ('owner', 'editor');

-- CreateTable
CREATE TABLE "Scenario" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "editedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Scenario_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DocumentUpdate" (
    "id" BIGSERIAL NOT NULL,
    "scenarioId" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "DocumentUpdate_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Link" (
    "keyHash" TEXT NOT NULL,
    "scenarioId" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Link_pkey" PRIMARY KEY ("keyHash")
);

-- CreateTable
CREATE TABLE "Member" (
    "personId" TEXT NOT NULL,
    "scenarioId" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "linkKeyHash" TEXT NOT NULL,
    "sealedKey" TEXT NOT NULL,
    "joinedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Member_pkey" PRIMARY KEY ("personId","scenarioId")
);

-- CreateTable
CREATE TABLE "Terrain" (
    "id" TEXT NOT NULL,
    "byteCount" INTEGER NOT NULL,

    CONSTRAINT "Terrain_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TerrainChunk" (
    "terrainId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "TerrainChunk_pkey" PRIMARY KEY ("terrainId","position")
);

-- CreateTable
CREATE TABLE "ScenarioTerrain" (
    "scenarioId" TEXT NOT NULL,
    "terrainId" TEXT NOT NULL,

    CONSTRAINT "ScenarioTerrain_pkey" PRIMARY KEY ("scenarioId","terrainId")
);

-- CreateTable
CREATE TABLE "RouteResult" (
    "scenarioId" TEXT NOT NULL,
    "inputHash" TEXT NOT NULL,
    "solverVersion" INTEGER NOT NULL,
    "json" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "RouteResult_pkey" PRIMARY KEY ("scenarioId","inputHash","solverVersion")
);

-- CreateIndex
CREATE INDEX "DocumentUpdate_scenarioId_idx" ON "DocumentUpdate"("scenarioId");

-- CreateIndex
CREATE INDEX "Link_scenarioId_idx" ON "Link"("scenarioId");

-- CreateIndex
CREATE INDEX "Member_scenarioId_idx" ON "Member"("scenarioId");

-- AddForeignKey
ALTER TABLE "DocumentUpdate" ADD CONSTRAINT "DocumentUpdate_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Link" ADD CONSTRAINT "Link_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Member" ADD CONSTRAINT "Member_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Member" ADD CONSTRAINT "Member_linkKeyHash_fkey" FOREIGN KEY ("linkKeyHash") REFERENCES "Link"("keyHash") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TerrainChunk" ADD CONSTRAINT "TerrainChunk_terrainId_fkey" FOREIGN KEY ("terrainId") REFERENCES "Terrain"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ScenarioTerrain" ADD CONSTRAINT "ScenarioTerrain_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ScenarioTerrain" ADD CONSTRAINT "ScenarioTerrain_terrainId_fkey" FOREIGN KEY ("terrainId") REFERENCES "Terrain"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RouteResult" ADD CONSTRAINT "RouteResult_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;
