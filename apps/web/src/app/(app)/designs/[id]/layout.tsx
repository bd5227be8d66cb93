export { DesignFrame as default } from "../../../../screens/design/design-frame.tsx";
