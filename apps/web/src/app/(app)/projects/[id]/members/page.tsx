export { ProjectMembersPage as default } from "../../../../../screens/project/project-pages.tsx";
