export { DesignAuditPage as default } from "../../../../../screens/design/design-audit-page.tsx";
