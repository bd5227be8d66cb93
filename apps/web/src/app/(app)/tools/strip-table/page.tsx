export { StripTablePage as default } from "../../../../screens/tools/strip-table-page.tsx";
