export { ComparePage as default } from "../../../../../screens/design/compare-page.tsx";
