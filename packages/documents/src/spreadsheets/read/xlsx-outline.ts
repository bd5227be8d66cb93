import { isOn, tagsOf } from "./xml-tags.ts";

/** What a workbook says of all its sheets. ECMA-376 Part 1, §18.2 and §18.8. */
export interface Outline {
  /** The tabs that hold cells: a chart may have a tab too. */
  tabs: { path: string; hidden: boolean }[];
  /** The workbook's own XML, without the other tabs. */
  tabsAlone: string;
  /** The number format of each cell style. */
  formats: (string | undefined)[];
  /** The values stored with its formulas are not known to come from calculating them. */
  awaitsCalculation: boolean;
}

/** The only built-in formats that show a number as another. */
const PERCENT_FORMATS = [
  ["9", "0%"],
  ["10", "0.00%"],
] as const;

function formatsOf(styles: string): Outline["formats"] {
  const codes = new Map<string | undefined, string | undefined>(PERCENT_FORMATS);
  const formats: Outline["formats"] = [];
  let section = "";
  for (const tag of tagsOf(styles, "numFmts", "cellStyleXfs", "cellXfs", "dxfs", "numFmt", "xf")) {
    if (tag.name !== "numFmt" && tag.name !== "xf") section = tag.name;
    else if (section === "numFmts") codes.set(tag.attribute("numFmtId"), tag.attribute("formatCode"));
    else if (section === "cellXfs") formats.push(codes.get(tag.attribute("numFmtId")));
  }
  return formats;
}

export function outlineOf(xmlAt: (path: string) => string): Outline {
  const workbook = xmlAt("xl/workbook.xml");
  const links = [...tagsOf(xmlAt("xl/_rels/workbook.xml.rels"), "Relationship")].map((tag) => {
    const target = tag.attribute("Target") ?? "";
    return {
      id: tag.attribute("Id"),
      type: tag.attribute("Type")?.split("/").at(-1),
      path: target.startsWith("/") ? target.slice(1) : `xl/${target}`,
    };
  });
  const linksById = new Map(links.map((link) => [link.id, link]));
  const tabs: Outline["tabs"] = [];
  const tabsAlone = workbook.replace(/<((?:\w+:)?sheet)\s[^<]*(?:<\/\1>)?/g, (element) => {
    const [tag] = tagsOf(element, "sheet");
    const link = linksById.get(tag?.attribute("id"));
    if (!tag?.attribute("name") || !link) throw new RangeError("A tab leads to no sheet.");
    if (link.type !== "worksheet") return "";
    tabs.push({ path: link.path, hidden: (tag.attribute("state") ?? "visible") !== "visible" });
    return element;
  });
  if (new Set(tabs.map(({ path }) => path)).size < tabs.length)
    throw new RangeError("Two tabs share a sheet.");
  const [calculation] = tagsOf(workbook, "calcPr");
  return {
    tabs,
    tabsAlone,
    formats: formatsOf(xmlAt(links.find(({ type }) => type === "styles")?.path ?? "xl/styles.xml")),
    // A program that writes formulas without calculating them asks Excel to, or says nothing of calculation.
    awaitsCalculation:
      !calculation || isOn(calculation, "fullCalcOnLoad") || calculation.attribute("calcMode") === "manual",
  };
}
