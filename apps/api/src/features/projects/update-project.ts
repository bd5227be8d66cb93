import { authorizeProject } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import { checkName } from "../../platform/input-rules.ts";
import { recordEvent } from "../../trail/record-event.ts";

export async function renameProject(
  change: Change,
  input: { projectId: string; name: string },
): Promise<{ project: string }> {
  const { tx, actor } = change;
  const { id, name: oldName } = await authorizeProject(change, input.projectId, "manage");
  const name = checkName(input.name);
  if (name !== oldName) {
    const subject = await tx.project.update({ where: { id }, data: { name } });
    await recordEvent(tx, {
      trailId: id,
      actor,
      type: "PROJECT_UPDATED",
      subject,
      before: { name: oldName },
      after: { name },
    });
  }
  return { project: id };
}

export async function setProjectArchived(
  change: Change,
  projectId: string,
  archived: boolean,
): Promise<{ project: string }> {
  const { tx, actor } = change;
  const { id, archivedAt } = await authorizeProject(change, projectId, "manage");
  if (archived !== (archivedAt !== null)) {
    const subject = await tx.project.update({
      where: { id },
      data: { archivedAt: archived ? new Date() : null },
    });
    await recordEvent(tx, {
      trailId: id,
      actor,
      type: archived ? "PROJECT_ARCHIVED" : "PROJECT_UNARCHIVED",
      subject,
    });
  }
  return { project: id };
}
