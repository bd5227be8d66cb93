import { Ban, Check, Clock } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import type { Standing } from "../../generated/graphql.ts";
import { Badge } from "./badge.tsx";

const LOOKS: Record<Standing, ComponentProps<typeof Badge>> = {
  ACTIVE: { tone: "pass", icon: Check, children: "Active" },
  EXPIRED: { icon: Clock, children: "Expired" },
  REVOKED: { icon: Ban, children: "Revoked" },
};

/** Whether a token or a share link still works. */
export function StandingBadge({ standing }: { standing: Standing }): ReactElement {
  return <Badge {...LOOKS[standing]} />;
}
