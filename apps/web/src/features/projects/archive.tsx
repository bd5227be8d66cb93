import { Archive } from "lucide-react";
import type { ReactElement } from "react";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { Segmented } from "../../toolkit/ui/tabs.tsx";

const SHELVES = [
  { value: "active", label: "In use" },
  { value: "archived", label: "Archived" },
] as const;

export function ArchiveFilter(props: {
  archived: boolean;
  onChange: (archived: boolean) => void;
}): ReactElement {
  return (
    <Segmented
      label="Show"
      options={SHELVES}
      value={props.archived ? "archived" : "active"}
      onChange={(shelf) => props.onChange(shelf === "archived")}
    />
  );
}

export function ArchivedBadge(): ReactElement {
  return (
    <Badge tone="warn" icon={Archive}>
      Archived
    </Badge>
  );
}
