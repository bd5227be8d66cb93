import "../features/accounts/schema.ts";
import "../features/audit/schema.ts";
import "../features/checks/schema.ts";
import "../features/comments/schema.ts";
import "../features/comparison/schema.ts";
import "../features/designs/draft-schema.ts";
import "../features/designs/schema.ts";
import "../features/drift/schema.ts";
import "../features/inbox/schema.ts";
import "../features/invitations/schema.ts";
import "../features/live/schema.ts";
import "../features/members/schema.ts";
import "../features/projects/schema.ts";
import "../features/results/schema.ts";
import "../features/reviews/schema.ts";
import "../features/revisions/schema.ts";
import "../features/sharing/schema.ts";
import "../features/snapshots/schema.ts";
import "../features/solvers/schema.ts";
import "../features/teams/schema.ts";
import "../features/tokens/schema.ts";
import { builder } from "../toolkit/graphql/builder.ts";
import { guardFields } from "../toolkit/graphql/guard-fields.ts";

/** Each feature above has added its types and fields to the builder. */
export const schema = guardFields(builder.toSchema());
