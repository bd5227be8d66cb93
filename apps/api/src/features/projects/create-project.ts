import { authorizeTeam } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import { newId } from "../../platform/ids.ts";
import { checkName } from "../../platform/input-rules.ts";
import { recordEvent } from "../../trail/record-event.ts";

export async function createProject(
  change: Change,
  input: { teamId: string; name: string },
): Promise<{ project: string }> {
  const { tx, actor } = change;
  const team = await authorizeTeam(change, input.teamId, "createProject");
  const name = checkName(input.name);
  const project = await tx.project.create({ data: { id: newId("project"), teamId: team.id, name } });
  await recordEvent(tx, {
    trailId: project.id,
    actor,
    type: "PROJECT_CREATED",
    subject: project,
    after: { name },
  });
  return { project: project.id };
}
