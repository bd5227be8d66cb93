import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";
import { sha256 } from "@shorebook/audit";
import type { Transaction } from "@shorebook/database";
import { z } from "zod";
import { requireAuthenticated } from "../../access/root-rules.ts";
import { DAY } from "../../platform/input-rules.ts";
import { refusal } from "../../platform/refusal.ts";
import type { Context } from "./context.ts";

const answerSchema = z.record(z.string(), z.string());

/** A mutation's outputs: ids and plain text. */
export type Answer = z.infer<typeof answerSchema>;

/** Performs a change in its transaction, unless a twin request has just done so. */
type Claim = (tx: Transaction, perform: () => Promise<Answer>) => Promise<Answer>;

const LONGEST_KEY = 255;

/** Runs a mutation, or gives the stored answer if its idempotency key was used in the last day. */
export async function answerOnce(
  context: Context,
  mutation: string,
  { idempotencyKey: key, ...input }: Record<string, unknown>,
  run: (claim: Claim) => Promise<Answer>,
): Promise<Answer> {
  if (typeof key !== "string") return run((_tx, perform) => perform());
  if (key === "" || key.length > LONGEST_KEY) {
    throw refusal("INVALID", "idempotencyKey", `An idempotency key has 1 to ${LONGEST_KEY} characters.`);
  }

  const caller = requireAuthenticated(context.caller);
  const { userId } = caller;
  // Each token has keys of its own, so that a narrow one cannot collect the answers given to another.
  const scopedKey = JSON.stringify([userId, caller.kind === "token" ? caller.tokenId : null, key]);
  const keyHash = sha256(scopedKey);
  const requestHash = sha256(JSON.stringify([mutation, input], sortKeys));
  const serverKey = context.signingKey.export({ type: "pkcs8", format: "der" });
  const cipherKey = Buffer.from(hkdfSync("sha256", serverKey, scopedKey, "idempotency", 32));
  const oldest = new Date(Date.now() - DAY);

  async function recall(database: Transaction): Promise<Answer | undefined> {
    const known = await database.idempotencyKey.findFirst({
      where: { userId, keyHash, createdAt: { gte: oldest } },
    });
    if (!known) return undefined;
    if (known.requestHash !== requestHash) {
      throw refusal(
        "CONFLICT",
        "idempotencyKey",
        "This key was used for a different request. Use a new one.",
      );
    }
    return unseal(known.sealedAnswer, cipherKey);
  }

  const claim: Claim = async (tx, perform) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${keyHash}, 0))`;
    const known = await recall(tx);
    if (known) return known;
    const answer = await perform();
    await tx.idempotencyKey.deleteMany({ where: { userId, createdAt: { lt: oldest } } });
    await tx.idempotencyKey.create({
      data: { userId, keyHash, requestHash, sealedAnswer: seal(answer, cipherKey) },
    });
    return answer;
  };
  return (await recall(context.prisma)) ?? run(claim);
}

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

const NONCE_BYTES = 12;
const TAG_BYTES = 16;

function seal(answer: Answer, key: Buffer): Uint8Array<ArrayBuffer> {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv("aes-256-gcm", key, nonce);
  const text = [cipher.update(JSON.stringify(answer)), cipher.final()];
  return new Uint8Array(Buffer.concat([nonce, ...text, cipher.getAuthTag()]));
}

function unseal(sealed: Uint8Array, key: Buffer): Answer {
  const decipher = createDecipheriv("aes-256-gcm", key, sealed.subarray(0, NONCE_BYTES));
  decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
  const text = Buffer.concat([decipher.update(sealed.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]);
  return answerSchema.parse(JSON.parse(text.toString()));
}
