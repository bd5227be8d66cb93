export { ProjectAuditPage as default } from "../../../../../screens/project/project-pages.tsx";
