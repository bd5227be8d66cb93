import { checkFigures } from "@shorebook/calc/internal";
import { ArrowDown, ArrowUp } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { StatusBadge } from "../../features/reviews/status-badge.tsx";
import type { FoundCheckFragment } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { routes } from "../../toolkit/routes.ts";
import { VerdictBadge } from "../../toolkit/ui/badge.tsx";
import { Table, Td, Th } from "../../toolkit/ui/table.tsx";
import { Utilization } from "../../workspace/working/utilization.tsx";
import type { CheckFilter } from "./filter.ts";

graphql(`
  fragment FoundCheck on RevisionCheck {
    checkId
    title
    status
    utilization
    demand
    capacity
    unit
    reason
    revision {
      id
      number
      status
    }
    design {
      id
      name
    }
    project {
      id
      name
    }
  }
`);

interface CheckTableProps {
  checks: FoundCheckFragment[];
  order: CheckFilter["order"];
  onOrder: (order: CheckFilter["order"]) => void;
}

export function CheckTable({ checks, order, onOrder }: CheckTableProps): ReactElement {
  const highestFirst = order === "highest";
  const Arrow = highestFirst ? ArrowDown : ArrowUp;
  return (
    <Table label="Checks" className="card">
      <thead>
        <tr>
          <Th>Check</Th>
          <Th className="max-md:hidden">Review</Th>
          <Th numeric className="max-md:hidden">
            Demand and capacity
          </Th>
          <Th numeric aria-sort={highestFirst ? "descending" : "ascending"}>
            <button
              type="button"
              className="-my-1 inline-flex items-center gap-1 py-1 text-ink"
              onClick={() => onOrder(highestFirst ? "lowest" : "highest")}
            >
              Utilization <Arrow aria-hidden className="size-3.5" />
            </button>
          </Th>
          <Th>Verdict</Th>
        </tr>
      </thead>
      <tbody>
        {checks.map((check) => (
          <CheckRow key={`${check.revision.id} ${check.checkId}`} check={check} />
        ))}
      </tbody>
    </Table>
  );
}

function CheckRow({ check }: { check: FoundCheckFragment }): ReactElement {
  const { checkId, title, status, utilization, reason, revision, design, project } = check;
  return (
    <tr className="hover:bg-canvas">
      <Td className="wrap-anywhere">
        <Link href={routes.revision(revision.id)} className="group block">
          <span className="font-medium group-hover:underline">{title}</span>
          <span className="block text-xs text-muted">
            {project.name} · {design.name}, revision {revision.number}
          </span>
        </Link>
        {reason && <p className="mt-0.5 max-w-md text-xs">{reason}</p>}
      </Td>
      <Td className="max-md:hidden">
        <StatusBadge status={revision.status} />
      </Td>
      <Td numeric className="text-muted max-md:hidden">
        {checkFigures({ ...check, id: checkId }) ?? "–"}
      </Td>
      <Td numeric className="font-medium">
        <Utilization value={utilization} of={title} status={status} />
      </Td>
      <Td>
        <VerdictBadge status={status} />
      </Td>
    </tr>
  );
}
