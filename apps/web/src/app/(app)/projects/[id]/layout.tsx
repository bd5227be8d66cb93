export { ProjectFrame as default } from "../../../../screens/project/project-frame.tsx";
