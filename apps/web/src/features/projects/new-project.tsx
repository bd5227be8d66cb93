import { Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactElement, useState } from "react";
import { routes } from "../../toolkit/routes.ts";
import { Button } from "../../toolkit/ui/button.tsx";
import { FormDialog } from "../../toolkit/ui/dialog.tsx";
import { Select, TextField } from "../../toolkit/ui/field.tsx";
import { useText } from "../../toolkit/ui/use-text.ts";
import { useCreateProject } from "./use-create-project.ts";

interface NewProjectProps {
  /** The teams in which the user may start a project. With none, the dialog starts a team too. */
  teams: { id: string; name: string }[];
}

export function NewProjectButton({ teams, quiet }: NewProjectProps & { quiet?: boolean }): ReactElement {
  const [creating, setCreating] = useState(false);
  return (
    <>
      <Button
        variant={quiet ? "secondary" : "primary"}
        size={quiet ? "lg" : "md"}
        icon={Plus}
        onClick={() => setCreating(true)}
      >
        New project
      </Button>
      {creating && <NewProjectDialog teams={teams} onClose={() => setCreating(false)} />}
    </>
  );
}

function NewProjectDialog({ teams, onClose }: NewProjectProps & { onClose: () => void }): ReactElement {
  const router = useRouter();
  const name = useText();
  const teamName = useText();
  const [teamId, setTeamId] = useState(teams[0]?.id);
  const project = useCreateProject();

  async function create(): Promise<void> {
    const id = await project.create(name.value, teamId ? { id: teamId } : { name: teamName.value });
    if (id) router.push(routes.project(id));
  }

  return (
    <FormDialog
      title="New project"
      submitLabel="Create project"
      pending={project.pending}
      error={project.error}
      onSubmit={create}
      onClose={onClose}
    >
      <TextField label="Project name" required autoComplete="off" error={project.nameError} {...name} />
      {teamId ? (
        <Select
          label="Team"
          hint="Every member of the team can open the project."
          options={teams.map((team) => ({ value: team.id, label: team.name }))}
          value={teamId}
          onChange={setTeamId}
        />
      ) : (
        <TextField
          label="Team name"
          hint="A project belongs to a team, such as your firm. You will be its owner."
          required
          autoComplete="organization"
          error={project.teamNameError}
          {...teamName}
        />
      )}
    </FormDialog>
  );
}
