import { tidy } from "@shorebook/calc/internal";
import type { LabelledNumber } from "./workbook.ts";

// Number formats are described in ECMA-376 Part 1, §18.8.31.

const LONGEST = 255;
const TOKEN = /"[^"]*"|\[[^\]]*\]|[\\_*].|general|[0#?](?:[0#?.,/ ]*[0#?])?\.?(?:e[+-]0+)?,*|./giu;
const DIGITS = /^(?:general$|[0#?])/i;
const CONDITION = /^\[([<>=]{1,2})(-?[\d.]+)\]$/;

/** A format has a section for positive numbers, negative ones and zero, unless it states its own conditions. */
function sectionFor(value: number, code: string): string[] {
  const sections: string[][] = [[]];
  for (const token of code.match(TOKEN) ?? []) {
    if (token === ";") sections.push([]);
    else sections.at(-1)?.push(token);
  }
  const conditions = sections.map((tokens) => tokens.map((token) => CONDITION.exec(token)).find(Boolean));
  const index = conditions.some(Boolean)
    ? conditions.findIndex((condition) => {
        if (!condition) return true;
        const limit = Number(condition[2]);
        return condition[1]?.includes(value < limit ? "<" : value > limit ? ">" : "=");
      })
    : [value > 0, value < 0, true].indexOf(true);
  return sections[index] ?? sections[0] ?? [];
}

/** The text that a token puts beside the digits. Colours and padding put none. */
function literalOf(token: string): string {
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith("\\")) return token.slice(1);
  if (token.startsWith("[")) return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? "";
  return /^[_*]/.test(token) ? "" : token;
}

/** The number with the words that its format shows beside it, or the number alone where there are none. */
export function withFormat(value: number, code: string): number | LabelledNumber {
  const tokens = sectionFor(value, code.slice(0, LONGEST));
  const first = tokens.findIndex((token) => DIGITS.test(token));
  const last = tokens.findLastIndex((token) => DIGITS.test(token));
  if (first === -1) return value;
  const words = (part: string[]): string => {
    const text = part.map(literalOf).join("").replace(/\s+/g, " ");
    // Brackets, signs and currency marks say nothing of a unit.
    return /[\p{L}%°'"′″’”#]/u.test(text) ? text.replace(/[()]/g, "") : "";
  };
  // Each comma after the digits shows the number in thousands.
  const thousands = /,*$/.exec(tokens[last] ?? "")?.[0].length ?? 0;
  const before = words(tokens.slice(0, first));
  const after = words(tokens.slice(last + 1)) || " thousand".repeat(thousands);
  if (before === "" && after === "") return value;
  const scale = (tokens.includes("%") ? 100 : 1) / 1000 ** thousands;
  return { number: scale === 1 ? value : tidy(value * scale), before, after };
}
