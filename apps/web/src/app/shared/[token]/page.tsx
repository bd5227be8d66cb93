export { SharedPage as default } from "../../../screens/shared/shared-page.tsx";
