import { useQuery } from "@apollo/client/react";
import { UserRoundPlus } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { MemberPageFragment, Role } from "../../generated/graphql.ts";
import { graphql } from "../../generated/index.ts";
import { ConfirmDialog } from "../../toolkit/graphql/confirm-dialog.tsx";
import { Loaded } from "../../toolkit/graphql/loaded.tsx";
import { ShowMore } from "../../toolkit/graphql/show-more.tsx";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { Avatar } from "../../toolkit/ui/avatar.tsx";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { Button } from "../../toolkit/ui/button.tsx";
import { FormDialog } from "../../toolkit/ui/dialog.tsx";
import { RadioCards } from "../../toolkit/ui/field.tsx";
import { List, ListRow } from "../../toolkit/ui/list.tsx";
import { EmptyCard } from "../../toolkit/ui/states.tsx";
import { Time } from "../../toolkit/ui/time.tsx";
import { useDialog } from "../../toolkit/ui/use-dialog.ts";
import { useViewer } from "../../toolkit/viewer/viewer.tsx";
import { type Place, ROLE_OPTIONS, ROLES } from "./roles.ts";

const MEMBERS = graphql(`
  query Members($id: ID!, $after: String) {
    node(id: $id) {
      id
      ... on Team {
        members(after: $after) {
          ...MemberPage
        }
      }
      ... on Project {
        members(after: $after) {
          ...MemberPage
        }
      }
    }
  }

  fragment MemberPage on MemberConnection {
    nodes {
      id
      role
      email
      createdAt
      user {
        id
        name
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
`);

const UPDATE_MEMBER = graphql(`
  mutation UpdateMember($input: MemberUpdateInput!) {
    memberUpdate(input: $input) {
      member {
        id
        role
      }
      userErrors {
        ...Refusal
      }
    }
  }
`);

const REMOVE_MEMBER = graphql(`
  mutation RemoveMember($input: MemberRemoveInput!) {
    memberRemove(input: $input) {
      userErrors {
        ...Refusal
      }
    }
  }
`);

type Member = MemberPageFragment["nodes"][number];

/** "manage" changes anyone, "leave" only lets people take themselves off, and "none" only shows. */
type Controls = "manage" | "leave" | "none";

export function MemberList({ place, controls }: { place: Place; controls: Controls }): ReactElement {
  const query = useQuery(MEMBERS, { variables: { id: place.id } });
  return (
    <Loaded query={query}>
      {({ node }) =>
        node && "members" in node && node.members.nodes.length > 0 ? (
          <>
            <List label={`Members of ${place.name}`}>
              {node.members.nodes.map((member) => (
                <MemberRow key={member.id} member={member} place={place} controls={controls} />
              ))}
            </List>
            <ShowMore query={query} connection={node.members} />
          </>
        ) : (
          <EmptyCard icon={UserRoundPlus} title="No guests">
            A guest, such as an outside checker, sees this project and nothing else of the team.
          </EmptyCard>
        )
      }
    </Loaded>
  );
}

function MemberRow({
  member,
  place,
  controls,
}: {
  member: Member;
  place: Place;
  controls: Controls;
}): ReactElement {
  const isViewer = useViewer().id === member.user.id;
  const dialog = useDialog<"role" | "remove">();
  const { name } = member.user;
  return (
    <ListRow
      leading={<Avatar name={name} />}
      title={isViewer ? `${name} (you)` : name}
      detail={
        <>
          {member.email && `${member.email} · `}Joined <Time value={member.createdAt} dateOnly />
        </>
      }
    >
      <Badge>{ROLES[member.role].label}</Badge>
      {controls === "manage" && (
        <Button size="sm" aria-label={`Change role of ${name}`} onClick={dialog.opens("role")}>
          Change role
        </Button>
      )}
      {(controls === "manage" || (controls === "leave" && isViewer)) && (
        <Button
          size="sm"
          className="w-17"
          aria-label={isViewer ? `Leave ${place.name}` : `Remove ${name}`}
          onClick={dialog.opens("remove")}
        >
          {isViewer ? "Leave" : "Remove"}
        </Button>
      )}
      {dialog.shown === "role" && <RoleDialog member={member} onClose={dialog.close} />}
      {dialog.shown === "remove" && (
        <RemoveDialog member={member} place={place} leaving={isViewer} onClose={dialog.close} />
      )}
    </ListRow>
  );
}

function RoleDialog({ member, onClose }: { member: Member; onClose: () => void }): ReactElement {
  const [role, setRole] = useState<Role>(member.role);
  // Owners may change their own role, and with it what these pages offer.
  const update = useAction(UPDATE_MEMBER, { refetch: ["TeamFrame", "ProjectFrame"] });
  return (
    <FormDialog
      title={`Change the role of ${member.user.name}`}
      submitLabel="Change role"
      pending={update.pending}
      error={update.error}
      onSubmit={async () => (await update.run({ input: { memberId: member.id, role } })) && onClose()}
      onClose={onClose}
    >
      <RadioCards label="Role" options={ROLE_OPTIONS} value={role} onChange={setRole} />
    </FormDialog>
  );
}

interface RemoveDialogProps {
  member: Member;
  place: Place;
  leaving: boolean;
  onClose: () => void;
}

function RemoveDialog({ member, place, leaving, onClose }: RemoveDialogProps): ReactElement {
  const remove = useAction(REMOVE_MEMBER, { refetch: leaving ? [] : ["Members"] });
  const reach = place.kind === "team" ? "the team and all its projects" : "this project";
  return (
    <ConfirmDialog
      title={leaving ? `Leave ${place.name}?` : `Remove ${member.user.name}?`}
      description={
        leaving
          ? `Your role on ${reach} ends at once, and coming back takes a new invitation. Your name stays on your work.`
          : `Their role on ${reach} ends at once. Their name stays on their work.`
      }
      submitLabel={leaving ? "Leave" : "Remove"}
      danger
      action={remove}
      variables={{ input: { memberId: member.id } }}
      // A fresh page, so that nothing of what was left stays in memory.
      onDone={leaving ? () => location.assign("/") : onClose}
      onClose={onClose}
    />
  );
}
