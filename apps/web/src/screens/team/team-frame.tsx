"use client";

import { useQuery } from "@apollo/client/react";
import { Pencil } from "lucide-react";
import { useParams } from "next/navigation";
import { createContext, type ReactElement, type ReactNode, use, useState } from "react";
import { ROLES } from "../../features/members/roles.ts";
import type { TeamFrameQuery } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { NameDialog } from "../../toolkit/graphql/name-dialog.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { routes } from "../../toolkit/routes.ts";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { Button } from "../../toolkit/ui/button.tsx";
import { Page, PageHeader } from "../../toolkit/ui/page.tsx";
import { NotFoundState } from "../../toolkit/ui/states.tsx";
import { NavTabs } from "../../toolkit/ui/tabs.tsx";

const TEAM = graphql(`
  query TeamFrame($id: ID!) {
    team(id: $id) {
      id
      name
      viewerRole
      viewerCan {
        createProject
        manage
      }
    }
  }
`);

const RENAME_TEAM = graphql(`
  mutation RenameTeam($input: TeamRenameInput!) {
    teamRename(input: $input) {
      team {
        id
        name
      }
      userErrors {
        ...Refusal
      }
    }
  }
`);

type Team = NonNullable<TeamFrameQuery["team"]>;

const TeamContext = createContext<Team | null>(null);

export function useTeam(): Team {
  const team = use(TeamContext);
  if (!team) throw new Error("useTeam needs a page inside <TeamFrame>.");
  return team;
}

export function TeamFrame({ children }: { children: ReactNode }): ReactElement {
  const { id } = useParams<{ id: string }>();
  const home = routes.team(id);
  return (
    <Loaded query={useQuery(TEAM, { variables: { id } })} keep>
      {({ team }) =>
        team ? (
          <Page>
            <TeamHeader team={team} />
            <NavTabs
              label="Team"
              className="-mt-3 border-b"
              links={[
                { href: home, label: "Projects" },
                { href: `${home}/members`, label: "Members" },
                { href: `${home}/audit`, label: "Audit trail" },
              ]}
            />
            <TeamContext value={team}>{children}</TeamContext>
          </Page>
        ) : (
          <NotFoundState thing="team" />
        )
      }
    </Loaded>
  );
}

function TeamHeader({ team }: { team: Team }): ReactElement {
  const [renaming, setRenaming] = useState(false);
  return (
    <>
      <PageHeader
        trail={[{ href: "/", label: "Home" }]}
        title={team.name}
        badge={<Badge>Your role: {ROLES[team.viewerRole].label}</Badge>}
        actions={
          team.viewerCan.manage && (
            <Button icon={Pencil} onClick={() => setRenaming(true)}>
              Rename
            </Button>
          )
        }
      />
      {renaming && <RenameTeamDialog team={team} onClose={() => setRenaming(false)} />}
    </>
  );
}

function RenameTeamDialog({ team, onClose }: { team: Team; onClose: () => void }): ReactElement {
  return (
    <NameDialog
      title="Rename the team"
      submitLabel="Rename"
      name={team.name}
      action={useAction(RENAME_TEAM, { fields: ["name"] })}
      variables={(name) => ({ input: { teamId: team.id, name } })}
      onClose={onClose}
    />
  );
}
