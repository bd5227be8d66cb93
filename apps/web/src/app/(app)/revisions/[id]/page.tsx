export { RevisionPage as default } from "../../../../screens/revision/revision-page.tsx";
