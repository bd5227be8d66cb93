export { TeamMembersPage as default } from "../../../../../screens/team/team-pages.tsx";
