import { useRef } from "react";
import { graphql } from "../../generated/index.ts";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { useIdempotencyKey } from "../../toolkit/graphql/use-idempotency-key.ts";
import { CREATE_TEAM } from "../teams/new-team.tsx";

const CREATE_PROJECT = graphql(`
  mutation CreateProject($input: ProjectCreateInput!) {
    projectCreate(input: $input) {
      project {
        id
      }
      userErrors {
        ...Refusal
      }
    }
  }
`);

interface CreateProject {
  /** Starts the team too, when it is given by name. Resolves to the project's id, or undefined on a refusal. */
  create: (name: string, team: { id: string } | { name: string }) => Promise<string | undefined>;
  pending: boolean;
  error: string | undefined;
  nameError: string | undefined;
  teamNameError: string | undefined;
}

export function useCreateProject(): CreateProject {
  const key = useIdempotencyKey();
  const newTeam = useAction(CREATE_TEAM, { fields: ["name"] });
  const newProject = useAction(CREATE_PROJECT, { fields: ["name"] });
  // Kept, so that correcting a refused project name does not start a second team.
  const startedTeamId = useRef<string>(undefined);

  async function startTeam(name: string): Promise<string | undefined> {
    const input = { name, idempotencyKey: `${key}-team` };
    startedTeamId.current ??= (await newTeam.run({ input }))?.teamCreate.team?.id;
    return startedTeamId.current;
  }

  return {
    async create(name, team) {
      const teamId = "id" in team ? team.id : await startTeam(team.name);
      if (!teamId) return undefined;
      const input = { teamId, name, idempotencyKey: key };
      return (await newProject.run({ input }))?.projectCreate.project?.id;
    },
    pending: newTeam.pending || newProject.pending,
    error: newTeam.error ?? newProject.error,
    nameError: newProject.fieldError("name"),
    teamNameError: newTeam.fieldError("name"),
  };
}
