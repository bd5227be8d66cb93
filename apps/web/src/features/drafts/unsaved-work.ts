import { designSchema } from "@shorebook/calc";
import { Subject } from "rxjs";
import { z } from "zod";

const unsavedWorkSchema = z.object({
  design: designSchema,
  unread: z.record(z.string(), z.string()),
  /** The server's draft that `design` grew from. */
  base: z.object({
    version: z.number(),
    design: designSchema,
    restore: z.object({ version: z.number(), revisionNumber: z.number() }).optional(),
  }),
  /** What was sent with no answer, and so may or may not be on the server. */
  unconfirmed: designSchema.optional(),
});

export type UnsavedWork = z.infer<typeof unsavedWorkSchema>;

/** Holds one editor's unsaved work across a reload or a crash. */
export interface WorkKeeper {
  /** Takes over the work that an earlier editor of this draft left behind, the latest first. */
  recover(): UnsavedWork | undefined;
  /** Undefined clears it. False where the browser would not store it. */
  keep(work: UnsavedWork | undefined): boolean;
}

function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    // Storage may be full, switched off or hold something else.
    return undefined;
  }
}

const prefixOf = (userId: string, designId: string): string => `shorebook.unsaved.${userId}.${designId}.`;

/** Tells of this page's own writes, for which the browser sends no `storage` event. */
export const keptWorkChanges = new Subject<void>();

export interface KeptWork {
  key: string;
  work: UnsavedWork;
}

/** The work on a draft that any of a person's tabs has left unsaved in this browser, the latest first. */
export function keptWork(userId: string, designId: string): KeptWork[] {
  const prefix = prefixOf(userId, designId);
  const keys = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(prefix))) ?? [];
  return keys
    .toSorted()
    .toReversed()
    .flatMap((key) => {
      const work = attempt(() => unsavedWorkSchema.parse(JSON.parse(localStorage.getItem(key) ?? "")));
      return work ? [{ key, work }] : [];
    });
}

export function discardWork(kept: readonly KeptWork[]): void {
  for (const { key } of kept) attempt(() => localStorage.removeItem(key));
  keptWorkChanges.next();
}

/** Each editor has a key of its own, so that two tabs on one draft never overwrite each other's work. */
export function browserKeeper(userId: string, designId: string): WorkKeeper {
  const prefix = prefixOf(userId, designId);
  let ownKey: string | undefined;

  function keep(work: UnsavedWork | undefined): boolean {
    const stored = attempt(() => {
      const key = work && `${prefix}${Date.now()}.${Math.random().toString(36).slice(2)}`;
      if (key) localStorage.setItem(key, JSON.stringify(work));
      if (ownKey) localStorage.removeItem(ownKey);
      ownKey = key;
      return true;
    });
    keptWorkChanges.next();
    return stored ?? false;
  }

  function recover(): UnsavedWork | undefined {
    const [latest] = keptWork(userId, designId);
    ownKey = latest?.key;
    return latest?.work;
  }

  return { keep, recover };
}
