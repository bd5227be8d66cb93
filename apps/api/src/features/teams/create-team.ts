import { requireWholeAccount } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import { newId } from "../../platform/ids.ts";
import { checkName } from "../../platform/input-rules.ts";
import { recordEvent } from "../../trail/record-event.ts";
import { addMember } from "./add-member.ts";

export async function createTeam(change: Change, input: { name: string }): Promise<{ team: string }> {
  const { tx, actor } = change;
  await requireWholeAccount(change);
  const team = await tx.team.create({ data: { id: newId("team"), name: checkName(input.name) } });
  await recordEvent(tx, {
    trailId: team.id,
    actor,
    type: "TEAM_CREATED",
    subject: team,
    after: { name: team.name },
  });
  await addMember(change, { teamId: team.id, projectId: null }, "OWNER");
  return { team: team.id };
}
