// A CSV file has no types, so a spreadsheet would run a name such as =1+1. An apostrophe before it prevents that.

export function guardText(text: string): string {
  return /^'*\s*[=+\-@]/.test(text) ? `'${text}` : text;
}

/** Undoes `guardText`, and also the ="007" with which other programs keep a cell as text. */
export function unguardText(text: string): string {
  return /^'+\s*[=+\-@]/.test(text) ? text.slice(1) : text.replace(/^="([^"]*)"$/, "$1");
}
