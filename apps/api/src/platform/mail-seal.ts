import { hkdfSync, type KeyObject } from "node:crypto";
import { symmetricDecrypt, symmetricEncrypt } from "better-auth/crypto";

export interface Seal {
  close(text: string): Promise<string>;
  open(sealed: string): Promise<string>;
}

/**
 * Invitation and reset links are stored only as hashes, so the mail that carries one is encrypted while it
 * waits, with a key derived from one that is kept outside the database.
 */
export function createSeal(signingKey: KeyObject): Seal {
  const material = signingKey.export({ type: "pkcs8", format: "der" });
  const key = Buffer.from(hkdfSync("sha256", material, "", "shorebook mail queue", 32)).toString("hex");
  return {
    close: (data) => symmetricEncrypt({ key, data }),
    open: (data) => symmetricDecrypt({ key, data }),
  };
}
