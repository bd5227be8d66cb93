import { symbolMap, tex2typst } from "tex2typst";
import type { Equation } from "./blocks.ts";
import { unstackLongFractions } from "./long-fractions.ts";

/** Commands that the converter handles, but does not list. */
const UNLISTED =
  /^(frac|sqrt|text|left|right|operatorname|overline|sum|int|lim|min|max|ln|log|exp|quad|(arc)?(sin|cos|tan)|cot|sec|tanh)$/;

/**
 * The template evaluates an equation, so nothing that Typst would take for code, or for a name that it does not
 * have, may reach it. The engine writes no such thing, but a revision may come from a file.
 */
function isPlainMaths(tex: string): boolean {
  const commands = [...tex.matchAll(/\\([a-z]+)/gi)].map(([, name = ""]) => name);
  return !/[#"$`]/.test(tex) && commands.every((name) => symbolMap.has(name) || UNLISTED.test(name));
}

export function equationOf(tex: string): Equation {
  const asText = { source: tex, typeset: false };
  if (!isPlainMaths(tex)) return asText;
  try {
    return { source: tex2typst(unstackLongFractions(tex), { fracToSlash: false }), typeset: true };
  } catch {
    return asText;
  }
}
