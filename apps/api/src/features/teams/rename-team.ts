import { authorizeTeam } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import { checkName } from "../../platform/input-rules.ts";
import { recordEvent } from "../../trail/record-event.ts";

export async function renameTeam(
  change: Change,
  input: { teamId: string; name: string },
): Promise<{ team: string }> {
  const { tx, actor } = change;
  const { id, name: oldName } = await authorizeTeam(change, input.teamId, "manage");
  const name = checkName(input.name);
  if (name !== oldName) {
    const subject = await tx.team.update({ where: { id }, data: { name } });
    await recordEvent(tx, {
      trailId: id,
      actor,
      type: "TEAM_UPDATED",
      subject,
      before: { name: oldName },
      after: { name },
    });
  }
  return { team: id };
}
