export { RevisionListPage as default } from "../../../../../screens/design/revision-list-page.tsx";
