import type { Field } from "@shorebook/calc";
import { describe, type Vocabulary } from "../document/wording.ts";

export type Side = "MINE" | "THEIRS";

/** The side that wins each conflict, by the conflict's key. */
export type Choices = Readonly<Record<string, Side>>;

export interface Conflict {
  /** Names the conflict in `Choices`. It is the same whichever way the others are settled. */
  key: string;
  /** Where it lies in the merged document, such as `loads.0.from`. For a removal, the list's path. */
  path: string;
  /** Such as "Haul road: starts at". */
  label: string;
  /** Null where that side has nothing there. Numbers are in the merged document's units. */
  mine: unknown;
  theirs: unknown;
  mineText: string;
  theirsText: string;
}

/** One value in the three documents. */
export interface Versions<Value = unknown> {
  base: Value;
  mine: Value;
  theirs: Value;
}

/** Keys and items' identities, from the top of the document down. */
export type Trail = readonly string[];

export function trailOfKey(key: string): Trail {
  return JSON.parse(key);
}

/** Whether `trail` passes through `start`, or ends there. */
export function isAlong(start: Trail, trail: Trail): boolean {
  return start.every((step, index) => step === trail[index]);
}

export interface Place {
  trail: Trail;
  path: string;
  label: string;
  /** Undefined for a key that no design has. It is merged all the same, for validation to refuse. */
  field: Field | undefined;
}

/** Settles conflicts by the user's choices, and keeps those that are still open. */
export class Referee {
  readonly open: Conflict[] = [];
  readonly words: Vocabulary;
  /** The places that count as changed in mine, whether they are or not. */
  readonly held: readonly Trail[];
  readonly #choices: Choices;

  constructor(words: Vocabulary, choices: Choices, held: readonly Trail[]) {
    this.words = words;
    this.held = held;
    this.#choices = choices;
  }

  /** Whether the place, or anything in it, is held. */
  holdsWithin({ trail }: Place): boolean {
    return this.held.some((other) => isAlong(trail, other));
  }

  holdsWhole({ trail }: Place): boolean {
    return this.held.some((other) => other.length === trail.length && isAlong(trail, other));
  }

  /** The winning side. Until the user has chosen it is mine, so that nothing typed disappears. */
  decide({ trail, path, label, field }: Place, versions: Versions, texts?: Record<Side, string>): Side {
    const key = JSON.stringify(trail);
    const choice = this.#choices[key];
    if (choice !== undefined) return choice;
    const isPart = field?.type === "group" || field?.type === "variant";
    const text = (value: unknown): string =>
      isPart && value === undefined ? "removed" : describe(field, value, this.words);
    this.open.push({
      key,
      path,
      label,
      mine: versions.mine ?? null,
      theirs: versions.theirs ?? null,
      mineText: texts?.MINE ?? text(versions.mine),
      theirsText: texts?.THEIRS ?? text(versions.theirs),
    });
    return "MINE";
  }

  /** The winning side's value. */
  pick(place: Place, versions: Versions, texts?: Record<Side, string>): unknown {
    return this.decide(place, versions, texts) === "MINE" ? versions.mine : versions.theirs;
  }
}
