import type { ChecksQueryVariables, CheckStatus } from "../../generated/graphql.ts";

export const BASES = [
  { value: "latest", label: "Latest" },
  { value: "approved", label: "Latest approved" },
] as const;

export const VERDICTS = [
  { value: "all", label: "All verdicts", statuses: null },
  { value: "fail", label: "Failing", statuses: ["FAIL"] },
  { value: "not-checked", label: "Not checked", statuses: ["NOT_CHECKED"] },
  { value: "not-passing", label: "Failing or not checked", statuses: ["FAIL", "NOT_CHECKED"] },
  { value: "pass", label: "Passing", statuses: ["PASS"] },
] as const satisfies { value: string; label: string; statuses: CheckStatus[] | null }[];

/** As it stands in the page's address, so that a view can be kept as a bookmark. */
export interface CheckFilter {
  revision: (typeof BASES)[number]["value"];
  verdict: (typeof VERDICTS)[number]["value"];
  /** The least utilization, as typed. */
  min: string;
  project: string;
  order: "highest" | "lowest";
}

export const NO_FILTER: CheckFilter = {
  revision: "latest",
  verdict: "all",
  min: "",
  project: "",
  order: "highest",
};

export function readFilter(search: URLSearchParams): CheckFilter {
  return {
    revision: search.get("revision") === "approved" ? "approved" : "latest",
    verdict: VERDICTS.find(({ value }) => value === search.get("verdict"))?.value ?? "all",
    min: search.get("min") ?? "",
    project: search.get("project") ?? "",
    order: search.get("order") === "lowest" ? "lowest" : "highest",
  };
}

export function addressOf(filter: CheckFilter): string {
  const usual = new URLSearchParams({ ...NO_FILTER });
  const search = new URLSearchParams(
    Object.entries(filter).filter(([name, value]) => value !== usual.get(name)),
  );
  return search.size > 0 ? `/checks?${search}` : "/checks";
}

/** Takes "0.9", "0,9" or "90%". Null for nothing typed, and undefined for anything else. */
export function parseUtilization(text: string): number | null | undefined {
  if (text.trim() === "") return null;
  const [, digits, percent] = /^\s*(\d{1,6}[.,]?\d*|[.,]\d+)\s*(%?)\s*$/.exec(text) ?? [];
  return digits === undefined ? undefined : Number(digits.replace(",", ".")) / (percent ? 100 : 1);
}

export function variablesOf({ revision, verdict, min, project, order }: CheckFilter): ChecksQueryVariables {
  return {
    basis: revision === "approved" ? "LATEST_APPROVED" : "LATEST",
    statuses: VERDICTS.find(({ value }) => value === verdict)?.statuses?.slice(),
    minUtilization: parseUtilization(min),
    projectIds: project ? [project] : null,
    order: order === "lowest" ? "LOWEST_UTILIZATION_FIRST" : "HIGHEST_UTILIZATION_FIRST",
  };
}
