import { useRouter } from "next/navigation";
import type { ReactElement } from "react";
import { graphql } from "../../generated/index.ts";
import { NameDialog } from "../../toolkit/graphql/name-dialog.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { useIdempotencyKey } from "../../toolkit/graphql/use-idempotency-key.ts";
import { routes } from "../../toolkit/routes.ts";

export const CREATE_TEAM = graphql(`
  mutation CreateTeam($input: TeamCreateInput!) {
    teamCreate(input: $input) {
      team {
        id
      }
      userErrors {
        ...Refusal
      }
    }
  }
`);

export function NewTeamDialog({ onClose }: { onClose: () => void }): ReactElement {
  const router = useRouter();
  const idempotencyKey = useIdempotencyKey();
  return (
    <NameDialog
      title="New team"
      description="A team is a firm or a group that shares its projects. You will be its owner."
      submitLabel="Create team"
      action={useAction(CREATE_TEAM, { fields: ["name"] })}
      variables={(name) => ({ input: { name, idempotencyKey } })}
      onDone={({ teamCreate: { team } }) => team && router.push(routes.team(team.id))}
      onClose={onClose}
    />
  );
}
