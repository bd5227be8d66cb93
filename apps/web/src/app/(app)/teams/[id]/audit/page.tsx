export { TeamAuditPage as default } from "../../../../../screens/team/team-pages.tsx";
