"use client";

import { useQuery } from "@apollo/client/react";
import { Plus, UsersRound } from "lucide-react";
import { type ReactElement, useState } from "react";
import { EngineDrift } from "../../features/audit/engine-drift.tsx";
import { Inbox } from "../../features/inbox/inbox.tsx";
import { ROLES } from "../../features/members/roles.ts";
import { ArchiveFilter } from "../../features/projects/archive.tsx";
import { NewProjectButton } from "../../features/projects/new-project.tsx";
import { ProjectList } from "../../features/projects/project-list.tsx";
import { NewTeamDialog } from "../../features/teams/new-team.tsx";
import type { HomeQuery } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { ShowMore } from "../../toolkit/graphql/show-more.tsx";
import { routes } from "../../toolkit/routes.ts";
import { Button } from "../../toolkit/ui/button.tsx";
import { List, ListRow, RowIcon } from "../../toolkit/ui/list.tsx";
import { DocumentTitle, Page, Section } from "../../toolkit/ui/page.tsx";
import { Welcome } from "./welcome.tsx";

const HOME = graphql(`
  query Home {
    viewer {
      id
      teams(first: 100) {
        nodes {
          id
          name
          viewerRole
          viewerCan {
            createProject
          }
        }
      }
      projects(first: 1, archived: null) {
        nodes {
          id
        }
      }
    }
  }
`);

const MY_PROJECTS = graphql(`
  query MyProjects($archived: Boolean!, $after: String) {
    viewer {
      id
      projects(archived: $archived, order: NEWEST_FIRST, after: $after) {
        ...ProjectPage
      }
    }
  }
`);

type Teams = NonNullable<HomeQuery["viewer"]>["teams"]["nodes"];

export function HomePage(): ReactElement {
  return (
    <Page>
      <DocumentTitle parts={["Home"]} />
      <Loaded query={useQuery(HOME, { fetchPolicy: "network-only" })} keep>
        {({ viewer }) => {
          if (!viewer) return null;
          const teams = viewer.teams.nodes;
          const mayCreateIn = teams.filter(({ viewerCan }) => viewerCan.createProject);
          return viewer.projects.nodes.length === 0 ? (
            <>
              <Welcome teams={mayCreateIn} />
              {teams.length > 0 && <MyTeams teams={teams} />}
            </>
          ) : (
            <>
              <h1 className="sr-only">Home</h1>
              <EngineDrift />
              <Inbox />
              <div className="grid items-start gap-6 md:grid-cols-[1fr_18rem]">
                <MyProjects teams={mayCreateIn} />
                <MyTeams teams={teams} />
              </div>
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}

function MyProjects({ teams }: { teams: Teams }): ReactElement {
  const [archived, setArchived] = useState(false);
  const query = useQuery(MY_PROJECTS, { variables: { archived } });
  return (
    <Section
      title="Projects"
      actions={
        <>
          <ArchiveFilter archived={archived} onChange={setArchived} />
          <NewProjectButton teams={teams} />
        </>
      }
    >
      <Loaded query={query}>
        {({ viewer }) =>
          viewer && (
            <>
              <ProjectList projects={viewer.projects.nodes} archived={archived} />
              <ShowMore query={query} connection={viewer.projects} />
            </>
          )
        }
      </Loaded>
    </Section>
  );
}

function MyTeams({ teams }: { teams: Teams }): ReactElement {
  const [creating, setCreating] = useState(false);
  return (
    <Section
      title="Teams"
      actions={
        <Button icon={Plus} onClick={() => setCreating(true)}>
          New team
        </Button>
      }
    >
      {teams.length === 0 ? (
        <p className="card px-4 py-3 text-muted">You are in no team. You see your projects as a guest.</p>
      ) : (
        <List label="Teams">
          {teams.map(({ id, name, viewerRole }) => (
            <ListRow
              key={id}
              href={routes.team(id)}
              leading={<RowIcon icon={UsersRound} />}
              title={name}
              detail={ROLES[viewerRole].label}
            />
          ))}
        </List>
      )}
      {creating && <NewTeamDialog onClose={() => setCreating(false)} />}
    </Section>
  );
}
