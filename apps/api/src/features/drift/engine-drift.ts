import { ENGINE_VERSION } from "@shorebook/calc";
import type { Prisma, PrismaClient, Revision } from "@shorebook/database";
import { ApiError } from "../../platform/api-error.ts";
import type { PageQuery } from "../../toolkit/graphql/connection.ts";
import type { Context } from "../../toolkit/graphql/context.ts";
import { findProject } from "../projects/nodes.ts";
import { turnOf } from "../results/run-task.ts";
import { APPROVALS } from "../revisions/approvals.ts";

/** One query recalculates at most this many, and starts no more once its time is up. */
const BATCH = { size: 100, milliseconds: 3_000 };

export interface DriftSurvey {
  /** The approved revisions in view that another engine calculated. */
  candidates: Prisma.RevisionWhereInput;
  remaining: number;
}

export type Drift = Revision & { differences: string[] };

/** Recalculates some of the candidates that this engine has not yet seen, and keeps the outcome for all callers. */
export async function surveyDrift(context: Context, projectId: string | undefined): Promise<DriftSurvey> {
  const { prisma, workers } = context;
  if (projectId !== undefined && !(await findProject(context, projectId))) {
    throw new ApiError("NOT_FOUND", "There is no such project, or you do not have access to it.");
  }
  const candidates: Prisma.RevisionWhereInput = {
    projectId,
    engine: { not: ENGINE_VERSION },
    state: { status: { in: APPROVALS } },
    design: { project: (await context.access()).visibleProjects },
  };
  const unseen = { ...candidates, recalculations: { none: { engine: ENGINE_VERSION } } };
  const batch = await prisma.revision.findMany({
    where: unseen,
    select: { id: true },
    orderBy: { id: "desc" },
    take: BATCH.size,
  });
  const deadline = Date.now() + BATCH.milliseconds;
  for (const { id: revisionId } of batch) {
    if (Date.now() > deadline) break;
    const { text } = await prisma.revisionContent.findUniqueOrThrow({ where: { revisionId } });
    const { differences } = await workers.run(turnOf(context), "describeDrift", text);
    await prisma.recalculation.createMany({
      data: { revisionId, engine: ENGINE_VERSION, differences },
      skipDuplicates: true,
    });
  }
  return { candidates, remaining: batch.length === 0 ? 0 : await prisma.revision.count({ where: unseen }) };
}

export async function listDrift(
  prisma: PrismaClient,
  { candidates }: DriftSurvey,
  { range, order, take }: PageQuery<string>,
): Promise<Drift[]> {
  const rows = await prisma.recalculation.findMany({
    where: {
      engine: ENGINE_VERSION,
      differences: { isEmpty: false },
      revisionId: range,
      revision: candidates,
    },
    include: { revision: true },
    orderBy: { revisionId: order },
    take,
  });
  return rows.map(({ revision, differences }) => ({ ...revision, differences }));
}
