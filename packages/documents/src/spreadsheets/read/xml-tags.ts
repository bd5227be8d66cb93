export interface Tag {
  /** Without its namespace's prefix. */
  name: string;
  /** The text between it and the next tag. */
  text: string;
  attribute(name: string): string | undefined;
}

const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

function unescaped(text: string): string {
  return text.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (whole, code: string | undefined, name: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES.get(name) ?? whole),
  );
}

/** The opening tags with these names, in order. A workbook's parts are flat enough to need no tree. */
export function* tagsOf(xml: string, ...names: string[]): Generator<Tag> {
  const opening = new RegExp(
    String.raw`<(?:\w+:)?(${names.join("|")})(?=[\s/>])((?:[^<>"']|"[^<"]*"|'[^<']*')*)>([^<]*)`,
    "g",
  );
  for (const [, name = "", attributes = "", text = ""] of xml.matchAll(opening)) {
    const values = new Map<string, string>();
    for (const [, key = "", double, single] of attributes.matchAll(
      /\s(?:\w+:)?(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g,
    )) {
      values.set(key, unescaped(double ?? single ?? ""));
    }
    yield { name, text: attributes.endsWith("/") ? "" : text.trim(), attribute: (key) => values.get(key) };
  }
}

export function isOn(tag: Tag, attribute: string): boolean {
  return ["1", "true"].includes(tag.attribute(attribute) ?? "");
}
