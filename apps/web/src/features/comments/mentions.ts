import type { Person } from "../members/load-people.ts";

export interface Piece {
  text: string;
  /** Set where the piece is "@" and this person's name. */
  person?: Person;
}

const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const LONGEST_SEARCH = 40;

/** An "@" inside a word is part of a mail address. */
function startsMention(text: string, at: number): boolean {
  return text[at] === "@" && !WORD_CHARACTER.test(text[at - 1] ?? "");
}

/** Cuts a text at its mentions. The longest name wins, and among equal names the first listed. */
export function splitMentions(text: string, people: readonly Person[]): Piece[] {
  const longestFirst = people.filter(({ name }) => name !== "").sort((a, b) => b.name.length - a.name.length);
  const pieces: Piece[] = [];
  let taken = 0;
  for (let at = text.indexOf("@"); at !== -1; at = text.indexOf("@", Math.max(at + 1, taken))) {
    const named = ({ name }: Person): boolean =>
      text.startsWith(name, at + 1) && !WORD_CHARACTER.test(text[at + 1 + name.length] ?? "");
    const person = startsMention(text, at) ? longestFirst.find(named) : undefined;
    if (!person) continue;
    pieces.push({ text: text.slice(taken, at) }, { text: `@${person.name}`, person });
    taken = at + 1 + person.name.length;
  }
  return [...pieces, { text: text.slice(taken) }].filter((piece) => piece.text !== "");
}

/** The people whose names fit the mention that is being typed at the caret, and where it starts. */
export function suggestMentions(
  text: string,
  caret: number,
  people: readonly Person[],
): { start: number; matches: Person[] } {
  const start = text.slice(0, caret).lastIndexOf("@");
  if (!startsMention(text, start) || caret - start > LONGEST_SEARCH) return { start, matches: [] };
  const typed = text.slice(start + 1, caret).toLowerCase();
  return { start, matches: people.filter(({ name }) => ` ${name.toLowerCase()}`.includes(` ${typed}`)) };
}
