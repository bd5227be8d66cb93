import { countChecks, verdictOf } from "@shorebook/calc";
import { describeCounts, VERDICT_NAMES } from "@shorebook/calc/internal";
import type { DesignRecord, DownloadRequest } from "./downloads/request.ts";
import { writeDesignFile } from "./files/design-file.ts";
import { CONTENT_TYPES, fileStem, type NamedFile } from "./files/named-file.ts";
import { inputTables } from "./spreadsheets/write/input-tables.ts";
import { resultTables } from "./spreadsheets/write/result-tables.ts";
import type { Table } from "./spreadsheets/write/table.ts";
import { writeTables } from "./spreadsheets/write/write-tables.ts";
import { editionOf, minuteOf, REVISION_STATUSES } from "./wording/record.ts";

/** Says which design a spreadsheet came from, once it has left Shorebook. */
function aboutTable(record: DesignRecord): Table {
  const { projectName, designName, revision, results, printedAt } = record;
  const facts = {
    Project: projectName,
    Design: designName,
    Edition: editionOf(record),
    Verdict: VERDICT_NAMES[verdictOf(results)],
    Checks: describeCounts(countChecks(results)),
    Status: revision && REVISION_STATUSES[revision.status],
    Issued: revision && minuteOf(revision.issuedAt),
    Hash: revision?.hash,
    Units: results.units,
    Engine: results.engine,
    Exported: minuteOf(printedAt),
  };
  return {
    name: "About",
    headings: ["Fact", "Value"],
    rows: Object.entries(facts).flatMap(([label, value]) => (value ? [[label, value]] : [])),
  };
}

/** Makes one file of a revision or a draft. It calculates nothing, and does not ask who may see it. */
export async function renderDownload({
  file,
  paper = "letter",
  record,
}: DownloadRequest): Promise<NamedFile> {
  const stem = `${fileStem(record.designName)} - ${editionOf(record).toLowerCase()}`;
  const format = file.endsWith(".csv") ? "csv" : "xlsx";
  switch (file) {
    case "package.pdf": {
      // The typesetter is a large native module, which the other files do without.
      const { renderPackage } = await import("./package/render-package.ts");
      return { fileName: `${stem}.pdf`, contentType: CONTENT_TYPES.pdf, bytes: renderPackage(record, paper) };
    }
    case "results.csv":
    case "results.xlsx":
      return writeTables(
        [...resultTables(record.document, record.results), aboutTable(record)],
        format,
        `${stem} - results`,
      );
    case "inputs.csv":
    case "inputs.xlsx":
      return writeTables([...inputTables(record.document), aboutTable(record)], format, `${stem} - inputs`);
    case "design.json":
      return {
        fileName: `${stem}.json`,
        contentType: CONTENT_TYPES.json,
        bytes: new TextEncoder().encode(writeDesignFile(record.document)),
      };
  }
}
