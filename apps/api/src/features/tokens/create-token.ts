import type { TokenAccess } from "@shorebook/database";
import { authorizeProject } from "../../access/authorize.ts";
import type { Change } from "../../access/change.ts";
import { newSecret } from "../../access/secrets.ts";
import { newId } from "../../platform/ids.ts";
import { checkExpiry, checkName } from "../../platform/input-rules.ts";
import { recordEvent } from "../../trail/record-event.ts";
import { trailsOfToken } from "./token-trails.ts";

interface Input {
  name: string;
  access: TokenAccess;
  projectId?: string | null;
  expiresAt?: Date | null;
}

export async function createToken(
  change: Change,
  { access, projectId = null, ...input }: Input,
): Promise<{ apiToken: string; token: string }> {
  const { tx, actor } = change;
  if (projectId !== null) await authorizeProject(change, projectId, "view");
  const name = checkName(input.name);
  const expiresAt = input.expiresAt ? checkExpiry(input.expiresAt) : null;
  // The prefix lets a secret scanner recognise a token that was committed by mistake.
  const { secret, secretHash } = newSecret("shorebook_");
  const token = await tx.apiToken.create({
    data: {
      id: newId("token"),
      secretHash,
      hint: secret.slice(-4),
      userId: actor.userId,
      name,
      access,
      projectId,
      expiresAt,
    },
  });
  const after = { access, expiresAt, scope: projectId === null ? "account" : "project" };
  for (const trailId of await trailsOfToken(tx, token)) {
    await recordEvent(tx, { trailId, actor, type: "TOKEN_CREATED", subject: token, after });
  }
  return { apiToken: token.id, token: secret };
}
