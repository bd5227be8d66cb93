export { ProjectDesignsPage as default } from "../../../../screens/project/project-pages.tsx";
