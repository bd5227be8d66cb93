export { DraftPage as default } from "../../../../screens/design/draft-page.tsx";
