import type { Quantity, WallCaseResult, WallGoverningCases, WallResults, WallStage } from "@shorebook/calc";

/** A soldier pile's forces are for one pile, and a sheet pile's for a unit length of wall. */
export function wallQuantities({ basis }: WallResults): Record<"force" | "moment" | "modulus", Quantity> {
  return basis === "PER_PILE"
    ? { force: "force", moment: "moment", modulus: "sectionModulus" }
    : { force: "forcePerLength", moment: "momentPerLength", modulus: "sectionModulusPerLength" };
}

/** In the order in which they are built. */
export function stagesOf(wall: WallResults): WallStage[] {
  return [...wall.stages, wall];
}

export function stageOf(wall: WallResults, stageId: string | undefined): WallStage {
  return wall.stages.find(({ id }) => id === stageId) ?? wall;
}

/** "Stage 2" or "Final stage", where there is no room for its title. */
export function stageName({ stages }: WallResults, { id }: WallStage): string {
  const index = stages.findIndex((stage) => stage.id === id);
  return index < 0 ? "Final stage" : `Stage ${index + 1}`;
}

export interface WallColumn {
  key: Exclude<keyof WallCaseResult, "id">;
  governing: keyof WallGoverningCases;
  label: string;
  quantity: Quantity;
}

/** The results that a stage has. Deflection needs a moment of inertia. */
export function columnsOf(wall: WallResults): WallColumn[] {
  const { force, moment } = wallQuantities(wall);
  const columns: WallColumn[] = [
    { key: "requiredEmbedment", governing: "embedment", label: "Embedment", quantity: "length" },
    { key: "maxMoment", governing: "moment", label: "Moment", quantity: moment },
    { key: "maxShear", governing: "shear", label: "Shear", quantity: force },
    { key: "maxDeflection", governing: "deflection", label: "Deflection", quantity: "smallLength" },
  ];
  return columns.filter(
    ({ key }) => key !== "maxDeflection" || stagesOf(wall).some((stage) => stage[key] !== null),
  );
}
