import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { calculate, type Results } from "../index.ts";

/** A hash of all but the numbers, and a checksum of the numbers. */
type Fingerprint = [hash: string, checksum: number];

/** What is kept of one design's results. The checks stand in words, so that a diff shows which have moved. */
export interface Pin {
  checks: string[];
  blocks: Record<string, Fingerprint>;
}

export interface Pins {
  engine: string;
  designs: Record<string, Pin>;
}

/** The least change that shows: this share of one number, or this much of a number under 1. */
const LEAST_CHANGE = 1e-6;
/** Its multiples never repeat past the point, so each place has its own weight, and a swap shows too. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

const PINS_FILE = new URL("./pins.json", import.meta.url);

/** Numbers are not hashed, because the order of a sum, or a release of Node, can move their last digits. */
function fingerprintOf(block: unknown): Fingerprint {
  const hash = createHash("sha256");
  let [count, checksum] = [0, 0];
  const visit = (value: unknown): void => {
    if (typeof value === "number") {
      checksum += (1 + ((++count * GOLDEN_RATIO) % 1)) * Math.asinh(value);
    } else if (typeof value === "object" && value !== null) {
      for (const [key, child] of Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) {
        hash.update(`${key}(`);
        visit(child);
        hash.update(")");
      }
    } else hash.update(String(JSON.stringify(value)));
  };
  visit(block);
  return [hash.digest("hex").slice(0, 8), Number(checksum.toFixed(8))];
}

export function pinOf({ engine: _, ...results }: Results): Pin {
  return {
    checks: results.checks.map(({ id, status, utilization }) =>
      [id, status, utilization?.toFixed(4)].join(" ").trim(),
    ),
    blocks: Object.fromEntries(Object.entries(results).map(([key, block]) => [key, fingerprintOf(block)])),
  };
}

/** The blocks of results that differ, or that only one pin has. */
export function movedBlocks(before: Pin, after: Pin): string[] {
  return Object.keys({ ...before.blocks, ...after.blocks }).filter((key) => {
    const [old, now] = [before.blocks[key], after.blocks[key]];
    return !(old && now && old[0] === now[0] && Math.abs(old[1] - now[1]) < LEAST_CHANGE);
  });
}

export const PINNED_DESIGNS: Record<string, unknown> = JSON.parse(
  readFileSync(new URL("./designs.json", import.meta.url), "utf8"),
);

export function readPins(): Pins {
  return JSON.parse(readFileSync(PINS_FILE, "utf8"));
}

/** Pins each design that this version of the engine has not pinned. It never replaces a pin of the same version. */
export function writePins(engine: string): void {
  const old = readPins();
  const lines = Object.entries(PINNED_DESIGNS).map(([name, design]) => {
    const pin = (old.engine === engine && old.designs[name]) || pinOf(calculate(design));
    return `${JSON.stringify(name)}: ${JSON.stringify(pin)}`;
  });
  writeFileSync(PINS_FILE, `{"engine": "${engine}", "designs": {\n${lines.join(",\n")}\n}}\n`);
}
