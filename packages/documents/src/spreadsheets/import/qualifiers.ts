interface Qualifier {
  mark: RegExp;
  /** By the column that the rest of the heading names: the column that the whole of it does. */
  meanings: Readonly<Record<string, string>>;
}

/** Words and marks that make a heading another quantity: γ′ is not γ, and cu is not c. */
const QUALIFIERS: readonly Qualifier[] = [
  {
    mark: /buoyant|submerged|effective|\beff\b\.?|(?<=γ|gamma|ρ|rho|weight|wt|density)[\s_]*['"′″’‘”´ʹʼ`]+|(?<=γ|gamma|ρ|rho)[\s_]*(?:\*|(?:sub|eff|prime)(?![a-z]))|(?<=γ|gamma)[\s_]*b(?![a-z])/giu,
    meanings: { unitWeight: "buoyantUnitWeight", saturatedUnitWeight: "buoyantUnitWeight" },
  },
  {
    mark: /dry|(?<=γ|gamma|ρ|rho)[\s_]*d(?![a-z])/giu,
    meanings: { unitWeight: "dryUnitWeight" },
  },
  {
    mark: /undrained|(?<![a-z])[sc]_?u(?![a-z]|\.? ?ft)|(?<=φ|phi)[\s_]*u(?![a-z])/giu,
    meanings: { cohesion: "undrainedStrength", frictionAngle: "undrainedAngle" },
  },
  {
    mark: /effective|(?<!un)drained/giu,
    meanings: { cohesion: "cohesion", frictionAngle: "frictionAngle" },
  },
];

/** For each qualifier that a heading has, the heading without it. */
export function qualifiersIn(heading: string): (Pick<Qualifier, "meanings"> & { rest: string })[] {
  // An equation editor has its own Greek letters, and a closing quote is no prime.
  const plain = heading
    .replace(/\p{L}/gu, (letter) => letter.normalize("NFKC"))
    .replace(/^['"‘“](.*)['"’”]$/, "$1");
  return QUALIFIERS.flatMap(({ mark, meanings }) => {
    const rest = plain.replace(mark, "");
    if (rest === plain) return [];
    // "Unit weight (dry, pcf)" leaves a comma in its brackets.
    return { meanings, rest: rest.replace(/(?<=^|[([])[\s,;_]+|[\s,;_]+(?=$|[)\]])/g, "") };
  });
}
