import { appliedDefaults, type Design, ENGINE_VERSION, isSafetyFactor } from "@shorebook/calc";
import { inputsOf } from "@shorebook/calc/internal";
import type { Subject } from "../parts/subject.ts";
import { aside, type Block, section, table, whenAny, words } from "../typeset/blocks.ts";

/** A check such as `wall:heave` applies the defaults of `wall.heave` even where the design leaves that part out. */
function withCriteria({ design, results }: Subject): Design {
  const parts = results.checks.filter(isSafetyFactor).map(({ id }) => [id.replace("wall:", ""), {}]);
  return { surcharge: {}, ...design, wall: design.wall && { ...Object.fromEntries(parts), ...design.wall } };
}

/** The same default on many loads, layers or pipes takes one row. */
export function defaultBlocks(subject: Subject): Block[] {
  const design = withCriteria(subject);
  const places = new Map(inputsOf(design).map((place) => [place.path, place]));
  const groups = new Map<string, { label: string; text: string; owners: string[] }>();
  for (const { path, label, text } of appliedDefaults(design)) {
    const place = places.get(path);
    const key = `${path.replace(/\.\d+/g, "")} ${text}`;
    const group = groups.get(key) ?? { label: place?.field.label ?? label, text, owners: [] };
    groups.set(key, group);
    // The section and the lagging have inputs of the same name.
    const part = /^wall\.\w+\./.test(path) && places.get(path.split(".", 2).join("."))?.field.label;
    group.owners.push([place?.owner, part].filter(Boolean).join(": "));
  }
  const rows = [...groups.values()];
  const { engine } = subject.results;
  const notes = [
    "The design leaves these inputs out. A load with no impact or factor has 1, and one with no bearing depth stands on the surface.",
    engine !== ENGINE_VERSION &&
      `This list is engine ${ENGINE_VERSION}'s, and may name inputs that engine ${engine} did not have. The working shows what that engine used.`,
  ];
  return whenAny(
    rows,
    section("Defaults applied"),
    aside(notes.filter(Boolean).join(" ")),
    table(rows, [
      words("Input", 3, ({ label }) => label),
      words("Taken as", 4, ({ text }) => text),
      words("For", 4, ({ owners }) => owners.join(", ")),
    ]),
  );
}
