export { TeamProjectsPage as default } from "../../../../screens/team/team-pages.tsx";
