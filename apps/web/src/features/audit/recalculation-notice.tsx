import { ENGINE_VERSION, type Verdict } from "@shorebook/calc";
import { VERDICT_NAMES } from "@shorebook/calc/internal";
import type { ReactElement } from "react";
import type { RecalculatedFragment } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { Notice } from "../../toolkit/ui/notice.tsx";

graphql(`
  fragment Recalculated on Recalculation {
    engine
    verdict
    differences
  }
`);

interface RecalculationNoticeProps {
  stored: { engine: string; verdict: Verdict };
  /** Null or absent until it is known. */
  recalculation: RecalculatedFragment | null | undefined;
  /** The recalculation was asked for and did not come. */
  failed: boolean;
  /** What this reader can do about a difference. */
  advice: string;
}

/** Tells the reader of an older engine's revision how the present engine would differ. */
export function RecalculationNotice(props: RecalculationNoticeProps): ReactElement | null {
  const { stored, recalculation, failed, advice } = props;
  if (failed) {
    return (
      <Notice tone="warn" title={`It could not be checked against engine ${ENGINE_VERSION}`}>
        This page shows the results of engine {stored.engine}. Reload it to try again.
      </Notice>
    );
  }
  if (!recalculation?.differences.length) return null;
  const { engine, verdict, differences } = recalculation;
  const same = verdict === stored.verdict;
  const finding =
    verdict === null
      ? "refuses this design"
      : same
        ? "gives the same verdict, but other results"
        : `gives another verdict: ${VERDICT_NAMES[verdict]}, not ${VERDICT_NAMES[stored.verdict]}`;
  const tone = same ? "neutral" : verdict === "FAIL" || verdict === null ? "fail" : "warn";
  return (
    <Notice tone={tone} title={`Today's engine, ${engine}, ${finding}`}>
      This page shows the results that engine {stored.engine} stored, which never change. {!same && advice}
      <details open={!same} className="mt-1">
        <summary className="link w-fit cursor-pointer py-0.5">What differs, stored → today</summary>
        <ul className="list-disc pl-5">
          {differences.map((difference, index) => (
            <li key={index}>{difference}</li>
          ))}
        </ul>
      </details>
    </Notice>
  );
}
