import { authorizeDesign } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import { checkName } from "../../platform/input-rules.ts";
import { recordEvent } from "../../trail/record-event.ts";

export async function renameDesign(
  change: Change,
  input: { designId: string; name: string },
): Promise<{ design: string }> {
  const { tx, actor } = change;
  const { id, projectId, name: oldName } = await authorizeDesign(change, input.designId, "edit");
  const name = checkName(input.name);
  if (name !== oldName) {
    const subject = await tx.design.update({ where: { id }, data: { name } });
    await recordEvent(tx, {
      trailId: projectId,
      designId: id,
      actor,
      type: "DESIGN_UPDATED",
      subject,
      before: { name: oldName },
      after: { name },
    });
  }
  return { design: id };
}

export async function setDesignArchived(
  change: Change,
  designId: string,
  archived: boolean,
): Promise<{ design: string }> {
  const { tx, actor } = change;
  const { projectId, archivedAt } = await authorizeDesign(change, designId, "edit", { evenIfArchived: true });
  if (archived !== (archivedAt !== null)) {
    const subject = await tx.design.update({
      where: { id: designId },
      data: { archivedAt: archived ? new Date() : null },
    });
    const type = archived ? "DESIGN_ARCHIVED" : "DESIGN_UNARCHIVED";
    await recordEvent(tx, { trailId: projectId, designId, actor, type, subject });
  }
  return { design: designId };
}
